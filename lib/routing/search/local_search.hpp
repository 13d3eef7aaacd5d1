#pragma once

#include <span>
#include <vector>

#include "routing/search/tour.hpp"

namespace leafroute {

/// Shortens tours by 2-opt and by the sequential 3-opt moves, which include Or-opt. It tries only
/// near neighbours, and only around cities that have changed.
class LocalSearch {
 public:
  explicit LocalSearch(const DistanceMatrix& matrix);

  /// Improves until no move from `touched`, or from a city changed since, helps. Gives the gain.
  double improve(Tour& tour, std::span<const City> touched);

 private:
  double improve_at(City t1, bool forward);
  double third_exchange(const std::array<City, 4>& t, double gain, bool forward, bool closable);
  std::span<const City> near(City city) const {
    return {neighbours_.data() + city * width_, width_};
  }
  City beside(City city, bool forward) const;
  bool between(City from, City city, City to, bool forward) const;
  void exchange(City a, City b, City c, City d);
  void wake(City city);

  const DistanceMatrix& matrix_;
  std::size_t width_;
  double negligible_ = 0;
  std::vector<City> neighbours_;
  Tour tour_;
  std::vector<std::size_t> place_;
  std::vector<City> queue_;
  std::vector<std::uint8_t> queued_;
};

}  // namespace leafroute

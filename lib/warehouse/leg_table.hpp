#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <leafroute/route.hpp>
#include <span>
#include <vector>

namespace leafroute {

/// A stop to be made. A walk makes all visits of a lower class before any of a higher one.
struct Visit {
  LocationId location{};
  int pick_class = 0;

  auto operator<=>(const Visit&) const = default;
};
using Visits = std::vector<Visit>;

inline void sort_and_drop_repeats(Visits& visits) {
  std::ranges::sort(visits);
  visits.erase(std::unique(visits.begin(), visits.end()), visits.end());
}

/// Sorted and distinct. The classes may be empty.
inline void list_visits(const Picks& picks, const Classes& classes, Visits& visits) {
  visits.clear();
  for (std::size_t i = 0; i < picks.size(); ++i)
    visits.push_back({picks[i], classes.empty() ? 0 : classes[i]});
  sort_and_drop_repeats(visits);
}

inline Picks locations_of(const Visits& visits) {
  Picks picks(visits.size());
  std::ranges::transform(visits, picks.begin(), &Visit::location);
  return picks;
}

/// Those of one order, from a list that may be empty.
inline const Classes& classes_of(std::span<const Classes> classes, std::size_t order) {
  static const Classes none;
  return classes.empty() ? none : classes[order];
}

inline bool has_several_classes(const Visits& visits) {
  return std::ranges::adjacent_find(visits, std::not_equal_to<>(), &Visit::pick_class) !=
         visits.end();
}

using City = std::uint16_t;
/// A closed tour of cities.
using Tour = std::vector<City>;

/// The shortest ways from each city to each. City i is visit i - 1. City 0 is the I/O point when it
/// is left, and the end point when it is reached, so that every walk is a closed tour.
class LegTable {
 public:
  /// Leaves the legs to be set.
  void reset(const Visits& visits) {
    visits_ = visits;
    size_ = visits.size() + 1;
    legs_.resize(size_ * size_);
  }

  std::size_t size() const { return size_; }
  double operator()(std::size_t from, std::size_t to) const { return legs_[from * size_ + to]; }
  void set(std::size_t from, std::size_t to, double length) { legs_[from * size_ + to] = length; }

  const Visit& visit(std::size_t city) const { return visits_[city - 1]; }
  /// Whether the classes allow the one to come before the other.
  bool may_precede(std::size_t from, std::size_t to) const {
    return from == 0 || to == 0 || visit(from).pick_class <= visit(to).pick_class;
  }

  /// Of a tour that starts with city 0.
  double length(const Tour& tour) const {
    double total = (*this)(tour.back(), 0);
    for (std::size_t i = 1; i < tour.size(); ++i) total += (*this)(tour[i - 1], tour[i]);
    return total;
  }
  Picks sequence(const Tour& tour) const {
    Picks picks;
    for (std::size_t i = 1; i < tour.size(); ++i) picks.push_back(visit(tour[i]).location);
    return picks;
  }

 private:
  Visits visits_;
  std::size_t size_ = 0;
  std::vector<double> legs_;
};

}  // namespace leafroute

#pragma once

#include <leafroute/route.hpp>
#include <vector>

#include "routing/exact/sorted_order.hpp"
#include "routing/exact/trails.hpp"

namespace leafroute::exact {

/// Turns the option chosen for each segment into a route.
class TourTracer {
 public:
  explicit TourTracer(const Warehouse& warehouse);

  /// Sets the route's stops, walk and distance.
  void trace(const SortedOrder& order, const Choices& choices, Route& route);

 private:
  // What is done on leaving by an end: a move, broken at `picks` spots from `first` on.
  struct Departure {
    Move move;
    std::uint32_t first = 0;
    std::uint32_t step = 0;  // 1, or -1 to go down the spots.
    std::uint32_t picks = 0;
  };

  void place_picks(const SortedOrder& order, const Choices& choices);
  bool follow(const SortedOrder& order, Route& route) const;

  Warehouse warehouse_;
  Trails trails_;
  std::vector<Departure> departures_;  // By end.
};

}  // namespace leafroute::exact

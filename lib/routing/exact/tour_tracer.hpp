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
  // Added to a spot's index to reach the next one. Unsigned addition wraps, so `down` subtracts 1.
  static constexpr std::uint32_t up = 1;
  static constexpr std::uint32_t down = ~0U;

  // What is done on leaving by an end: a move, broken at `picks` spots from `first` on. The move of
  // a loop starts and ends at one place, and its spots take it into the segment and back.
  struct Departure {
    Move move;
    std::uint32_t first = 0;
    std::uint32_t direction = up;
    std::uint32_t picks = 0;
  };

  void place_picks(const SortedOrder& order, const Choices& choices);
  void add_loop(NodeId junction, const Departure& loop);
  bool follow(const SortedOrder& order, Route& route) const;

  Warehouse warehouse_;
  Trails trails_;
  std::vector<Departure> departures_;  // By end.
};

}  // namespace leafroute::exact

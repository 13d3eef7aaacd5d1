#pragma once

#include <cstdint>
#include <leafroute/ids.hpp>
#include <vector>

namespace leafroute {

/// The locations of one order, in any sequence. A location named twice is one stop.
using Picks = std::vector<LocationId>;
/// One for each pick. A walk takes every pick of a lower class before any of a higher one, so it
/// stops twice at a location that has two.
using Classes = std::vector<int>;

/// A straight piece of a walk, between two positions on one segment.
struct Move {
  SegmentId segment{};
  double from = 0;
  double to = 0;
  bool operator==(const Move&) const = default;
};

struct Stop {
  LocationId location{};
  double leg_distance = 0;         ///< Walked since the previous stop, or since the I/O point.
  std::uint32_t moves_before = 0;  ///< How many moves of the walk lead up to this stop.
  bool operator==(const Stop&) const = default;
};

/// A continuous walk from the I/O point to the warehouse's end point, past every pick.
struct Route {
  std::vector<Stop> stops;  ///< In walking order.
  std::vector<Move> walk;   ///< Each move ends at a junction or at a stop.
  double distance = 0;      ///< The summed length of the moves.
  bool proven_optimal = false;
  /// No walk past these picks is shorter. It is 0 for strategies that work out no bound.
  double lower_bound = 0;
  /// The best length after each iteration, if `composite` was asked to record it.
  std::vector<double> convergence;
  bool operator==(const Route&) const = default;
};

}  // namespace leafroute

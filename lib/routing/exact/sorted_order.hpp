#pragma once

#include <cstdint>
#include <leafroute/ids.hpp>
#include <span>

namespace leafroute::exact {

/// What routing needs of a location, small enough for a warehouse of them to stay in cache.
struct Spot {
  LocationId location;
  SegmentId segment;
  double position;
};

/// The picks of one segment, as a range of a SortedOrder's spots.
struct PickRun {
  SegmentId segment{};
  std::uint32_t begin = 0;
  std::uint32_t gap = 0;  ///< The first pick after the largest gap, which may lie at either end.
  std::uint32_t end = 0;
  std::uint32_t gap_length = 0;  ///< In fixed point, of the largest gap before a pick.
};

/// An order's distinct picks, by segment and position.
struct SortedOrder {
  std::span<const Spot> spots;
  std::span<const PickRun> runs;
};

}  // namespace leafroute::exact

#pragma once

#include "slotting/walks.hpp"

namespace leafroute {

struct BinSequence {
  Picks bins{};  ///< All of the floor's.
  std::size_t held_out = 0;
  /// By code, by this sequence, and the shortest: on the orders held out, or on all if none are.
  std::vector<WalkComparison> walks{};
};

/// The one sequence of all bins by which the orders have the shortest walks, as far as a search
/// finds it. Throws Error if the floor has too many stretches of aisle.
BinSequence find_sequence(const Site& site, PastOrders orders, const SearchSettings& settings);

}  // namespace leafroute

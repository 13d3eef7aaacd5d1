#pragma once

#include <optional>

#include "slotting/move_list.hpp"

namespace leafroute {

struct SlotSettings {
  SearchSettings search{};
  std::optional<std::size_t> moves{};
  /// In days. If it is empty, it follows from the span of the orders.
  std::optional<double> half_life{};
};

struct SlotProposal {
  MoveSteps steps{};
  bool savings_exact = true;
  std::size_t held_out = 0;
  /// On the orders held out: the present placement, fastest-nearest and the search's own.
  std::vector<WalkComparison> walks{};
  std::vector<std::size_t> picks_before{};  ///< By bin.
  std::vector<std::size_t> picks_after{};
};

/// Searches without the latest orders and judges the result on them. Then it goes on with all.
SlotProposal propose_slots(const Site& site, PastOrders orders, const SlotSettings& settings);

}  // namespace leafroute

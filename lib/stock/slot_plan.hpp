#pragma once

#include <leafroute/slotting.hpp>
#include <vector>

namespace leafroute {

/// A stored proposal, as the report shows it.
struct SlotPlan {
  SlotResult result{};
  std::vector<std::size_t> picks_before{};  ///< By bin.
  std::vector<std::size_t> picks_after{};
};

}  // namespace leafroute

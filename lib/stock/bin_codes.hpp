#pragma once

#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>
#include <span>
#include <string_view>

namespace leafroute {

/// The bin with a code as a caller spells it, in any form of its accents. Throws Error if there is
/// none, or if no walk reaches it.
LocationId reachable_bin(const Warehouse& warehouse, std::string_view code);
Picks reachable_bins(const Warehouse& warehouse, std::span<const std::string> codes);

}  // namespace leafroute

#pragma once

#include <leafroute/warehouse.hpp>
#include <string_view>

namespace leafroute {

/// The bin with a code as a caller spells it, in any form of its accents. Throws Error if there is
/// none, or if no walk reaches it.
LocationId reachable_bin(const Warehouse& warehouse, std::string_view code);

}  // namespace leafroute

#pragma once

#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>

namespace leafroute {

/// Puts the stops that share a point, such as the levels of a rack, into the natural order of their
/// codes. The walk stays as it is.
void order_stops_at_each_point(const Warehouse& warehouse, Route& route);

}  // namespace leafroute

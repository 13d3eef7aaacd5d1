#pragma once

#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>

namespace leafroute {

/// Puts the stops that share a point, such as the levels of a rack, into the natural order of their
/// codes. The walk stays as it is.
void order_stops_at_each_point(const Warehouse& warehouse, Route& route);

/// Not where classes or a fixed sequence have ordered them already.
inline bool may_order_stops(std::string_view strategy, const Classes& classes) {
  return classes.empty() && strategy != "fixed-sequence";
}

}  // namespace leafroute

#pragma once

#include <leafroute/planning.hpp>
#include <leafroute/warehouse.hpp>

#include "stock/lines.hpp"

namespace leafroute {

/// The time that picks take, apart from the walk. The views of the database reckon alike.
inline double handling_seconds(const Timing& timing, const Warehouse& warehouse,
                               const PickLines& picks) {
  double seconds = 0;
  for (const PickLine& pick : picks)
    seconds += timing.line_seconds +
               timing.level_seconds * std::max(warehouse.location(pick.location).level - 1, 0);
  return seconds;
}

}  // namespace leafroute

#pragma once

#include "stock/shift_plan.hpp"

namespace leafroute {

/// As SVG: a row for each picker, a bar for each cart, and a mark at each due time.
std::string timeline(const ShiftPlan& plan);

}  // namespace leafroute

#pragma once

#include "base/random.hpp"
#include "warehouse/leg_table.hpp"

namespace leafroute {

/// A near-shortest tour of all cities that heeds directions and classes, by iterated local search
/// with the 2-opt and 3-opt moves. There must be at least four cities.
Tour search_directed(const LegTable& table, Random random);

/// A length that no such tour is below: the Held-Karp bound, with a penalty on each city's way in
/// and another on its way out. `known` is the length of some tour.
double directed_bound(const LegTable& table, double known);

}  // namespace leafroute

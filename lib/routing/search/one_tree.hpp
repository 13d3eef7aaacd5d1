#pragma once

#include "routing/search/tour.hpp"

namespace leafroute {

/// A length that no walk is below: the best 1-tree bound that subgradient ascent finds (Held and
/// Karp, 1971). `known` is the length of some walk. There must be at least three cities.
double one_tree_bound(const DistanceMatrix& matrix, double known);

}  // namespace leafroute

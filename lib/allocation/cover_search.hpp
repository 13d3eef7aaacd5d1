#pragma once

#include "allocation/bin_problem.hpp"
#include "base/random.hpp"

namespace leafroute {

/// A good choice without proof, by ruin and recreate under simulated annealing: take some stops out
/// of the tour, cover the needs again by cheapest insertion, and keep the result if it is not much
/// longer. `work` is about its nanoseconds.
BinChoice search_covers(const BinProblem& problem, const Cities& cities, double work,
                        Random random);

}  // namespace leafroute

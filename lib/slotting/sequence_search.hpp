#pragma once

#include <functional>
#include <utility>

#include "base/random.hpp"
#include "warehouse/leg_table.hpp"

namespace leafroute {

/// Which tour of all cities makes the orders' walks shortest, if each skips the cities that it does
/// not need? This is the probabilistic travelling salesman problem.
struct SequenceProblem {
  LegTable legs{};
  std::vector<Tour> orders{};  ///< Their cities, in any sequence and without city 0.
};

/// Gives the orders' walks and the tour. `progress` is told the stops visited so far, and ends the
/// search at 1.
std::pair<double, Tour> search_sequence(const SequenceProblem& problem, Tour tour,
                                        const std::function<double(double work)>& progress,
                                        Random random);

}  // namespace leafroute

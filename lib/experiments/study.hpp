#pragma once

#include <string>
#include <vector>

#include "experiments/curves.hpp"

namespace leafroute {

/// One strategy on one order of the paper's experiments.
struct Trial {
  std::size_t picks;
  std::size_t number;  ///< From 1, among the orders of its size.
  std::string strategy;
  double distance;
  double seconds;
};

/// The cuckoo search on a published order. The paper's own search has no polishing.
struct Convergence {
  std::size_t picks;
  bool polished;
  std::vector<double> distances;  ///< The best at the start and after each iteration.
};

struct Study {
  std::vector<Trial> published;          ///< Table 9, in the paper's own warehouse.
  std::vector<Convergence> convergence;  ///< Figures 5 to 8.
  std::vector<Trial> random;             ///< Table 10.
  std::vector<CurvePoint> curve;         ///< Figure 9.
};

/// The orders of the paper's Tables 5 to 8, as location codes.
using PublishedOrders = std::vector<std::vector<std::string>>;

/// `settings` gives the curve's sizes and orders; all strategies that apply are run.
Study run_study(const Warehouse& warehouse, const PublishedOrders& published,
                CurveSettings settings);

}  // namespace leafroute

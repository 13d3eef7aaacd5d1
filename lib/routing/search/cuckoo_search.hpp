#pragma once

#include <leafroute/router.hpp>
#include <vector>

#include "routing/search/tour.hpp"

namespace leafroute {

struct CuckooResult {
  Tour tour;
  std::vector<double>
      convergence;  ///< If asked for: the best length at the start and after each iteration.
};

/// Algorithm 1 of the paper, with tours for nests. In each iteration every nest lays an egg by a
/// Lévy flight and keeps it if it is better, and then the worst nests are abandoned and rebuilt.
CuckooResult cuckoo_search(const DistanceMatrix& matrix, const CuckooSettings& settings,
                           Random& random);

}  // namespace leafroute

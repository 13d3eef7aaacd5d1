#pragma once

#include <functional>
#include <span>

#include "batching/annealer.hpp"
#include "batching/recombining.hpp"

namespace leafroute {

/// How long a search may go on.
struct SearchBudget {
  /// The share that is gone after so many iterations in all. Any thread may ask.
  std::function<double(std::size_t iterations)> spent;
  double iteration_work = 0;  ///< In nanoseconds, roughly.
};

/// Breeds plans of at most `most_partitioned` orders. A child has the best carts of two parents, or
/// those that the linear relaxation favours, and is then annealed. Annealing alone seldom finds the
/// rare carts whose orders all avoid the same aisles, and the relaxation alone leaves orders over.
/// There is one annealer for each thread.
BatchPlan evolve(BatchPlan best, const CartOrders& orders, const BatchSettings& settings,
                 std::span<BatchAnnealer> annealers, Recombiner& recombiner,
                 const SearchBudget& budget);

}  // namespace leafroute

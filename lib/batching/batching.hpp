#pragma once

#include <functional>
#include <leafroute/warehouse.hpp>
#include <optional>

#include "base/parallel.hpp"
#include "batching/cart.hpp"

namespace leafroute {

struct BatchSettings {
  Load limit = no_load_limit;
  /// The search ends at whichever comes first. With neither, the iterations follow from the number
  /// of orders. Without `seconds`, the result depends on the seed alone and not on the threads.
  std::optional<double> seconds{};
  std::optional<std::size_t> iterations{};
  std::uint64_t seed = 1;
  std::size_t threads = 1;
  Progress progress = ignore_progress;
  /// Asked often, from any thread. Once it says yes, the best found so far is returned.
  std::function<bool()> interrupted = [] { return false; };
};

/// Groups whole orders into batches with a short total walk, each batch in the sequence of its
/// orders and the batches in that of their first ones. An order beyond the limit goes alone.
Batches make_batches(const Warehouse& warehouse, const std::vector<CartOrder>& orders,
                     const BatchSettings& settings);

}  // namespace leafroute

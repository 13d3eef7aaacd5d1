#pragma once

#include <leafroute/warehouse.hpp>
#include <optional>

#include "base/parallel.hpp"
#include "batching/shift.hpp"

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
  Shift shift{};
};

/// Searches that run side by side. Unless the time is limited, their number is fixed, so that the
/// result does not depend on the threads.
inline std::size_t parallel_chains(const BatchSettings& settings) {
  constexpr std::size_t repeatable_chains = 4;
  return settings.seconds ? settings.threads : repeatable_chains;
}

inline void report_share(const BatchSettings& settings, double share) {
  settings.progress(static_cast<std::size_t>(std::min(share, 1.0) * 1000), 1000);
}

struct Grouping {
  Batches batches{};
  /// No grouping of these picks has less lateness, or as little and less work.
  bool proven = false;
};

/// Groups whole orders into batches, and schedules them if the shift has pickers. Each batch is in
/// the sequence of its orders, and the batches in that of their first ones.
Grouping make_batches(const Warehouse& warehouse, const CartOrders& orders,
                      const BatchSettings& settings);

struct Staffing {
  std::size_t pickers = 0;  ///< With so many, a plan was found in which only the hopeless are late.
  std::size_t hopeless = 0;  ///< Orders that are late even if they are picked alone and at once.
};

/// For a shift in which these batches are late.
Staffing pickers_enough(const Warehouse& warehouse, CartOrders orders, const Batches& batches,
                        BatchSettings settings);

}  // namespace leafroute

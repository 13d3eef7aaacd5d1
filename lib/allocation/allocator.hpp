#pragma once

#include <cstdint>
#include <leafroute/planning.hpp>
#include <span>
#include <vector>

#include "routing/tour_pricer.hpp"
#include "stock/lines.hpp"

namespace leafroute {

struct AllocationSettings {
  AllocationRule rule = AllocationRule::shortest_walk;
  Date as_of{};  ///< Lots that expired before this day are left out.
  double effort = 1;
  std::uint64_t seed = 1;
  std::size_t threads = 1;
  bool use_lanes = true;  ///< False prices tours in plain C++, with the same result.
};

/// Gives stock to orders, first come first served, and never one unit twice. A line that names a
/// bin is picked there. The result does not depend on the number of threads.
class Allocator {
 public:
  /// A stock's id is its index. With no inventory at all, a named bin is taken to hold what is
  /// asked of it. `closed` lists the bins that are not to be picked from.
  Allocator(const Warehouse& warehouse, std::optional<std::vector<Stock>> inventory,
            const Picks& closed, const AllocationSettings& settings);

  /// Takes picks that were allocated earlier off the stock.
  void reserve(const PickLines& picks);
  void allocate(std::span<const OrderLines> orders, std::span<Allocation> allocations);

 private:
  class Planner;

  bool try_reserve(const PickLines& picks);

  Warehouse warehouse_;
  bool has_inventory_;
  std::vector<Stock> stock_;
  std::vector<bool> closed_;
  AllocationSettings settings_;
  std::vector<std::vector<StockId>> usable_;  // By SKU, in the order that the rule draws on them.

  std::vector<TourPricer> pricers_;  // By thread; none if no SKU lies in two bins.
};

}  // namespace leafroute

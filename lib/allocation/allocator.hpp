#pragma once

#include <span>
#include <vector>

#include "allocation/order_planner.hpp"

namespace leafroute {

/// Gives stock to orders in their sequence, and never one unit twice. The result does not depend on
/// the number of threads.
class Allocator {
 public:
  /// It takes each order's picks off the shelves, and takes back the claims of its lines.
  Allocator(const Warehouse& warehouse, Shelves& shelves, const AllocationSettings& settings);

  void allocate(std::span<const OrderLines> orders, std::span<Allocation> allocations);

 private:
  bool rests_on_amounts(SkuId sku) const;

  Shelves& shelves_;
  AllocationRule rule_;
  std::vector<OrderPlanner> planners_;  // By thread.
};

}  // namespace leafroute

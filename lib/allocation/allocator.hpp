#pragma once

#include <span>

#include "allocation/bin_chooser.hpp"
#include "allocation/order_planner.hpp"

namespace leafroute {

struct AllocationSettings {
  AllocationRule rule = AllocationRule::shortest_walk;
  bool by_class = false;
  BinSettings bins{};
  std::size_t threads = 1;
  /// Asked often, from any thread. Once it says yes, the orders that are left get the least effort.
  std::function<bool()> hurried = [] { return false; };
};

/// Gives stock to orders in their sequence, and never one unit twice. The result does not depend on
/// the number of threads.
class Allocator {
 public:
  /// It takes each order's picks off the shelves, and takes back the claims of its lines.
  Allocator(const Warehouse& warehouse, Shelves& shelves, const AllocationSettings& settings);

  void allocate(std::span<const OrderLines> orders, std::span<Allocation> allocations);

 private:
  bool rests_on_amounts(SkuId sku) const;
  void plan(std::span<const OrderLines> orders, std::span<Allocation> allocations);
  void choose_bins(std::span<OpenChoices> orders);
  std::size_t commit(std::span<const OrderLines> orders, std::span<Allocation> allocations);

  Warehouse warehouse_;
  Shelves& shelves_;
  AllocationSettings settings_;
  OrderPlanner planner_;
  std::vector<std::unique_ptr<BinChooser>> choosers_;  // By thread, made when first needed.
  std::vector<OpenChoices> open_;
  std::size_t wave_size_;
};

}  // namespace leafroute

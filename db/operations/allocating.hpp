#pragma once

#include <optional>

#include "allocation/allocator.hpp"
#include "db/operations/session.hpp"
#include "db/storage/order_queue.hpp"

/// What allocating, routing and batching share.
namespace leafroute::db {

/// Throws Error if the options are unfit. The rule, the seed and the threads are filled in later.
AllocationSettings checked_settings(const AllocationOptions& options);

/// Throws Error if there is no order to plan.
OrderQueue orders_to_plan(Operation& operation, OrderIds only = {});

/// Gives stock to the orders that have none yet, by the stored rule, and stores the result.
class Allocating {
 public:
  Allocating(Operation& operation, const AllocationSettings& settings);

  /// Afterwards, each of the orders has its picks.
  void serve(QueuedOrders& orders);
  /// Warns of the orders served that are short of something, and says how many they are.
  std::size_t report_shortages();

 private:
  Allocator& allocator();

  Operation& operation_;
  AllocationSettings settings_;
  std::optional<Allocator> allocator_;  // Loading the stock is put off until an order needs it.
  std::vector<OrderLines> lines_;
  std::vector<Allocation> allocations_;
  std::size_t short_orders_ = 0;
};

}  // namespace leafroute::db

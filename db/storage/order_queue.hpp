#pragma once

#include <optional>
#include <vector>

#include "allocation/allocator.hpp"
#include "db/storage/order_store.hpp"

namespace leafroute::db {

/// Goes through orders in their sequence, a bounded number at a time, allocating and storing
/// those that are not yet allocated on the way.
class OrderQueue {
 public:
  /// With `only` empty it goes through all orders.
  OrderQueue(Catalogue& catalogue, Warehouse warehouse, const AllocationSettings& settings,
             OrderIds only = {});

  /// Moves on to the next orders; false at the end.
  bool next();
  const OrderIds& ids() const { return ids_; }
  /// What is picked for each of ids().
  const std::vector<Lines>& picks() const { return picks_; }

  std::size_t done() const { return done_; }
  std::size_t total() const { return total_; }
  /// Among the orders gone through, those that are short of something.
  std::size_t short_orders() const { return short_orders_; }

 private:
  void allocate(const std::vector<std::size_t>& fresh);
  Allocator& allocator();

  Catalogue& catalogue_;
  Warehouse warehouse_;
  AllocationSettings settings_;
  OrderIds only_;
  std::optional<Allocator> allocator_;
  OrderIds ids_;
  std::vector<Lines> picks_;
  std::vector<Lines> ordered_;
  std::vector<Allocation> allocations_;
  std::size_t done_ = 0;
  std::size_t total_;
  std::size_t short_orders_ = 0;
};

/// The rule that `allocate` last used, which later orders follow.
AllocationRule load_allocation_rule(Catalogue& catalogue);
void store_allocation_rule(Catalogue& catalogue, AllocationRule rule);

}  // namespace leafroute::db

#pragma once

#include <functional>
#include <leafroute/planning.hpp>

#include "db/storage/order_store.hpp"

namespace leafroute::db {

class AllocationWriter {
 public:
  explicit AllocationWriter(Catalogue& catalogue);
  void add(OrderId order, const OrderLines& lines, const Allocation& allocation);

 private:
  std::int64_t run_id_;
  Sql insert_;
};

/// The picks of each allocated order that holds stock.
void for_each_reservation(Catalogue& catalogue, const std::function<void(const PickLines&)>& take);

/// The rule that was last allocated by, which later orders follow.
AllocationRule load_allocation_rule(Catalogue& catalogue);
void store_allocation_rule(Catalogue& catalogue, AllocationRule rule);

}  // namespace leafroute::db

#pragma once

#include <vector>

#include <leafroute/warehouse.hpp>
#include "db/storage/order_store.hpp"

namespace leafroute::db {

struct QueuedOrder {
  OrderId id{};
  bool allocated = false;
  bool partly_picked = false;
  bool is_short = false;  ///< Also for a line that was lost on import.
  OrderLines lines;       ///< Only if it is not allocated.
  PickLines picks;        ///< Only if it is.
};
using QueuedOrders = std::vector<QueuedOrder>;

/// Reads orders in a given sequence, a bounded number at a time.
class OrderQueue {
 public:
  OrderQueue(Catalogue& catalogue, const Warehouse& warehouse, OrderIds orders);

  /// Reuses the memory of `orders`. False, with none, at the end.
  bool next(QueuedOrders& orders);
  std::size_t done() const { return done_; }
  std::size_t total() const { return ids_.size(); }

 private:
  Catalogue& catalogue_;
  std::size_t locations_;
  OrderIds ids_;
  std::size_t done_ = 0;
};

}  // namespace leafroute::db

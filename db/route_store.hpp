#pragma once

#include <string>

#include "db/order_store.hpp"
#include "db/route_codec.hpp"
#include "planning/batching/cart.hpp"

namespace leafroute::db {

/// Stores an order's route in place of its last one by the same strategy.
class RouteWriter {
 public:
  explicit RouteWriter(Catalogue& catalogue);
  void add(OrderId order, const std::string& strategy, const PackedRoute& route);

 private:
  std::int64_t run_id_;
  Sql insert_;
};

/// The walk that one way of filling carts takes in all.
struct BatchTotal {
  std::string method;
  std::size_t trips;
  double distance;
};

/// Replaces the stored batches. Their orders are indexes into `ids`.
void store_batches(Catalogue& catalogue, const Batches& batches,
                   const std::vector<PackedRoute>& routes, const OrderIds& ids,
                   const std::vector<BatchTotal>& totals);

}  // namespace leafroute::db

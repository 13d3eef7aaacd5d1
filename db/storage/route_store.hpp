#pragma once

#include <string>

#include <leafroute/planning.hpp>
#include <set>
#include "batching/cart.hpp"
#include "db/storage/order_store.hpp"
#include "db/storage/route_codec.hpp"

namespace leafroute::db {

/// Stores new routes by some strategies.
class RouteWriter {
 public:
  /// Removes the routes that are to be replaced: those of all open orders, if `only` is empty.
  RouteWriter(Catalogue& catalogue, const std::vector<std::string>& strategies,
              const OrderIds& only);
  void add(OrderId order, const std::string& strategy, const PackedRoute& route);

 private:
  std::int64_t run_id_;
  Sql insert_;
};

/// The bins at which the routes and the carts of released orders stop.
Picks released_stops(Catalogue& catalogue);

/// The orders that are released on a walk over any of these segments.
OrderIds released_over(Catalogue& catalogue, const Warehouse& warehouse,
                       const std::set<SegmentId>& segments);

/// The highest number of a batch that has gone to the floor; 0 if none has.
std::size_t last_batch_used(Catalogue& catalogue);
void store_batch_used(Catalogue& catalogue, std::size_t batch);

/// Numbers the batches on from the last one used. Their orders are indexes into `ids`.
void store_batches(Catalogue& catalogue, const Batches& batches,
                   const std::vector<PackedRoute>& routes, const OrderIds& ids,
                   const std::vector<BatchTotal>& totals);

}  // namespace leafroute::db

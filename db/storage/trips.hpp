#pragma once

#include <string>
#include <vector>

#include "db/storage/order_store.hpp"
#include "drawing/trip.hpp"

namespace leafroute::db {

/// The strategies by which an order has been routed, shortest first. Throws Error if there is none.
std::vector<std::string> routed_strategies(Catalogue& catalogue, OrderId order);

/// Throws Error if the order has no route by that strategy.
Trip load_order_trip(Catalogue& catalogue, const Warehouse& warehouse, OrderId order,
                     const std::string& strategy);
/// Throws Error if there is no such batch.
Trip load_batch_trip(Catalogue& catalogue, const Warehouse& warehouse, std::size_t batch);

/// All routed orders, or at most `most` of them spread evenly over the queue.
OrderIds routed_orders(Catalogue& catalogue, std::size_t most = SIZE_MAX);
std::size_t count_batches(Catalogue& catalogue);

/// For each location, how many allocated lines are picked from it.
std::vector<std::size_t> pick_counts(Catalogue& catalogue, const Warehouse& warehouse);

}  // namespace leafroute::db

#pragma once

#include <string>
#include <vector>

#include "db/operations/session.hpp"
#include "db/storage/trips.hpp"

/// What pick lists, pictures and the report share. Each throws Error if there is no such thing.
namespace leafroute::db {

/// The strategies by which an order has been routed, optimal and then the shortest first.
std::vector<std::string> stored_strategies(Operation& operation, OrderId order);
Trip order_trip(Operation& operation, OrderId order, const std::string& strategy);
Trip batch_trip(Operation& operation, std::size_t batch);
[[noreturn]] void refuse_batch(Catalogue& catalogue, std::size_t batch);

}  // namespace leafroute::db

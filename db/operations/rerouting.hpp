#pragma once

#include "db/operations/allocating.hpp"
#include "db/storage/route_store.hpp"

namespace leafroute::db {

/// Gives orders the routes that they had, where new bins have removed those.
void route_again(Operation& operation, Allocating& allocating, const RoutedOrders& before);

}  // namespace leafroute::db

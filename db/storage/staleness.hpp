#pragma once

#include "db/storage/order_store.hpp"

/// Removing results. A cart that has a released order on it stays, with its route, and only loses
/// the totes of the orders that leave it.
namespace leafroute::db {

/// Takes all open orders off their carts.
void remove_open_carts(Catalogue& catalogue);
/// The allocations, routes and totes of all open orders.
void remove_open_plans(Catalogue& catalogue);
/// Those of these orders, and so the carts that they were on.
void remove_plans(Catalogue& catalogue, const OrderIds& orders);
/// The results of experiments that came from the warehouse's locations.
void remove_location_experiments(Catalogue& catalogue);

}  // namespace leafroute::db

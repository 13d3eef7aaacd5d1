#pragma once

#include "db/storage/catalogue.hpp"

/// A stored result is never stale. What each change removes is decided here, and only here.
namespace leafroute::db {

void forget_batches(Catalogue& catalogue);
/// With their routes and the batches.
void forget_allocations(Catalogue& catalogue);
void forget_what_locations_gave(Catalogue& catalogue);
/// For orders that this run has replaced or emptied. Where they held stock, every order that is
/// short is forgotten too, since it may now be filled.
void forget_replaced_orders(Catalogue& catalogue);

}  // namespace leafroute::db

#pragma once

#include <functional>

#include "db/operations/session.hpp"
#include "db/storage/allocation_store.hpp"
#include "text/wording.hpp"

/// A stored result is never stale, and a change removes no more results than it makes stale.
namespace leafroute::db {

using PlanTest = std::function<bool(const Plan&)>;

/// Removes these orders' results, which frees their stock. So it also removes those of the open
/// orders that are short of it, and so on.
void free_stock_of(Catalogue& catalogue, OrderIds orders);
/// The same for the open orders whose plans meet a test. Says whether there were any.
bool replan_if(Catalogue& catalogue, const PlanTest& stale);

/// Warns that the released orders whose plans meet a test, and which stay as they are, do `what`.
void warn_of_released(Operation& operation, const PlanTest& affected, std::string_view what);

/// "2 orders <verb>: 'a', 'b'". The verb is given for one and for many.
std::string about_orders(const Examples& orders, std::string_view one, std::string_view many);

}  // namespace leafroute::db

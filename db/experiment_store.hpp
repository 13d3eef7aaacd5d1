#pragma once

#include "db/catalogue.hpp"
#include "leaf_model/validation.hpp"
#include "planning/layout_comparison.hpp"
#include "planning/storage_loss.hpp"
#include "planning/study.hpp"

/// Each experiment replaces its own last results, and touches no order of the user's.
namespace leafroute::db {

void store_validation(Catalogue& catalogue, const Warehouse& warehouse,
                      const leaf::Validation& validation);
/// Replaces only the row for the same widths.
void store_storage_loss(Catalogue& catalogue, const StorageLoss& loss);
void store_study(Catalogue& catalogue, const Study& study);
void store_comparison(Catalogue& catalogue, const LayoutComparison& comparison);

PublishedOrders load_published_orders(Catalogue& catalogue);

}  // namespace leafroute::db

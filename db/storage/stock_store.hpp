#pragma once

#include <vector>

#include "db/storage/catalogue.hpp"
#include "stock/stock.hpp"

namespace leafroute::db {

Skus load_skus(Catalogue& catalogue);
/// Stores new SKUs and changed weights and names.
void store_skus(Catalogue& catalogue, const Skus& skus);

bool has_inventory(Catalogue& catalogue);
/// A stock's id is its index.
std::vector<Stock> load_stock(Catalogue& catalogue);
/// Replaces the inventory. Its SKUs must have been stored.
void store_stock(Catalogue& catalogue, const std::vector<Stock>& stock);

/// The bins that are marked as not pickable.
Picks load_closed_bins(Catalogue& catalogue);

}  // namespace leafroute::db

#pragma once

#include "db/storage/catalogue.hpp"
#include "stock/stock.hpp"
#include "warehouse/zones.hpp"

namespace leafroute::db {

/// Adds them, or changes what they give of known ones. That then holds for the SKUs and the stock.
void store_items(Catalogue& catalogue, const std::vector<Item>& items);
/// After a new inventory: fills in from the items what it has left blank.
void apply_items(Catalogue& catalogue);
bool items_have_weights(Catalogue& catalogue);
/// Those that several SKUs have.
std::vector<std::string> shared_barcodes(Catalogue& catalogue);

/// Replaces them.
void store_zones(Catalogue& catalogue, const Zones& zones);
Zones load_zones(Catalogue& catalogue);

/// By bin.
std::vector<std::optional<double>> load_bin_volumes(Catalogue& catalogue);

}  // namespace leafroute::db

#pragma once

#include <leafroute/layout.hpp>
#include <vector>

#include "db/storage/catalogue.hpp"

namespace leafroute::db {

void store_warehouse(Catalogue& catalogue, const Layout& layout, const Warehouse& warehouse);

/// The layout's name, floor and angles: what experiments on this floor start from.
Layout load_layout(Catalogue& catalogue);
Warehouse load_warehouse(Catalogue& catalogue);

/// Stores the locations of a warehouse that with_bins() made from the stored one.
void store_own_locations(Catalogue& catalogue, const Warehouse& warehouse);

/// Throws Error if stock or orders refer to a location.
void clear_locations(Catalogue& catalogue);

/// Marks the bins whose codes match a pattern with * and ?, and says how many there are.
std::size_t mark_bins(Catalogue& catalogue, const std::string& pattern, bool pickable);

}  // namespace leafroute::db

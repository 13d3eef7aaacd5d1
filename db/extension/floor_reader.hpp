#pragma once

#include <leafroute/layout.hpp>
#include <leafroute/warehouse.hpp>

struct sqlite3;

namespace leafroute::db {

/// "Leaf", in the application id of every database.
inline constexpr int application_id = 0x4c656166;

/// The layout's name, floor and angles: what experiments on this floor start from.
Layout read_layout(sqlite3* database);

/// It reads every format up to the present one, since the extension may not migrate a file. Throws
/// Error for any other database.
FloorPlan read_floor_plan(sqlite3* database);

/// Whether a warehouse made from the one will do for the other.
bool same_floor(const FloorPlan& a, const FloorPlan& b);

}  // namespace leafroute::db

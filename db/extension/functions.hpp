#pragma once

struct sqlite3;

namespace leafroute::db {

/// Gives a connection leafroute_distance, leafroute_leg and leafroute_route, which docs/sql.md
/// describes. Gives SQLite's status.
int add_sql_functions(sqlite3* database) noexcept;

}  // namespace leafroute::db

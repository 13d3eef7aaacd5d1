#pragma once

#include <SQLiteCpp/Database.h>

#include <span>

#include "base/embedded.hpp"

namespace leafroute::db {

/// How many migrations a database has had.
int format_version(SQLite::Database& database);

/// Applies the migrations that a database lacks and records them, within the caller's transaction.
void migrate(SQLite::Database& database, std::span<const EmbeddedFile> migrations);

}  // namespace leafroute::db

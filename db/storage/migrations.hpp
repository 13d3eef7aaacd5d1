#pragma once

#include <SQLiteCpp/Database.h>

#include <span>

#include "base/embedded.hpp"

namespace leafroute::db {

/// "Leaf", in the application id of every database.
inline constexpr int application_id = 0x4c656166;

/// How many migrations a database has had.
int format_version(SQLite::Database& database);

/// Applies the migrations that a database lacks and records them, within the caller's transaction.
void migrate(SQLite::Database& database, std::span<const EmbeddedFile> migrations);

}  // namespace leafroute::db

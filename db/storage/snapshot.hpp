#pragma once

#include <string>

#include "db/storage/connection.hpp"

namespace leafroute::db {

/// Whether this user can use a database in place. SQLite makes its log files beside it even to
/// read. They would be this user's, and could lock the owner out if they were left behind.
bool may_read_in_place(const std::string& path);

/// A private copy of one state of a database, made without writing anything beside it.
Connection snapshot_of(const std::string& path);

}  // namespace leafroute::db

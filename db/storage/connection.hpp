#pragma once

#include <SQLiteCpp/Database.h>

#include <memory>
#include <string>

/// Opening database files. All access goes through SQLite: closing a descriptor of one's own would
/// drop the POSIX locks of every connection in the process.
namespace leafroute::db {

using Connection = std::unique_ptr<SQLite::Database>;

/// `options` are those of SQLite's URIs, such as "mode=rw". It neither reads nor writes yet.
Connection open_connection(const std::string& path, const std::string& options);

/// Reads the file's header alone, since a query would already write beside someone else's file.
bool is_leafroute_file(SQLite::Database& database);

/// Takes SQLite's shared lock on the file until it is closed, and says whether that could be done.
bool take_shared_lock(SQLite::Database& database);

/// Whether the open file has been deleted or renamed.
bool has_moved(SQLite::Database& database);

}  // namespace leafroute::db

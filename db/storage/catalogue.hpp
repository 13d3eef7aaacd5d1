#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "base/stopwatch.hpp"
#include "db/storage/sql.hpp"

namespace leafroute::db {

/// A command that changes a database, for the `runs` table.
struct Run {
  std::string command;
  std::string parameters;
  std::optional<std::uint64_t> seed{};
  double wait_seconds = 60;  ///< How long to wait for another writer.
  std::function<void(const std::string&)> on_waiting = nullptr;
};

/// One database, open within one transaction: a reader sees one state throughout, and a writer's
/// work is kept only if it commits. Both throw Error for a file that is missing, someone else's or
/// from a newer version, and leave it untouched. An older one is migrated.
class Catalogue {
 public:
  static Catalogue read(const std::string& path);
  static Catalogue write(const std::string& path, const Run& run);
  /// The file appears whole when `fill` has returned, or not at all. It never replaces one.
  static void create(const std::string& path, const Run& run,
                     const std::function<void(Catalogue&)>& fill);

  Sql sql(const std::string& text) { return {*database_, text}; }
  /// Runs statements that have no parameters.
  void execute(const char* statements) { database_->exec(statements); }
  sqlite3* handle() { return database_->getHandle(); }
  const std::string& path() const { return path_; }
  std::int64_t run_id() const { return run_id_; }
  void commit();

 private:
  Catalogue(std::string path, const std::string& uri_options);
  static Catalogue open(const std::string& path);
  int checked_version();
  void begin_writing(const Run& run);
  void record(const Run& run);

  std::string path_;
  std::unique_ptr<SQLite::Database> database_;
  std::int64_t run_id_ = 0;
  Stopwatch watch_;
};

}  // namespace leafroute::db

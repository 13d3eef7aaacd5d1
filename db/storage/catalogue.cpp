#include "db/storage/catalogue.hpp"

#include <fcntl.h>
#include <sqlite3.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <fstream>

#include "base/fail.hpp"
#include "db/storage/lock_holder.hpp"
#include "db/storage/migrations.hpp"
#include "text/escape.hpp"

namespace leafroute::db {
namespace {

namespace fs = std::filesystem;

// Read without SQLite, which would already write beside, or into, someone else's database.
void check_ownership(const std::string& path) {
  if (!fs::exists(path))
    fail("there is no database {}; make one with 'leafroute init'", printable(path));
  std::string header(100, '\0');
  std::ifstream file(path, std::ios::binary);
  if (!file) fail("cannot read {}: {}", printable(path), std::strerror(errno));
  file.read(header.data(), std::ssize(header));
  if (!header.starts_with("SQLite format 3") || header.substr(68, 4) != "Leaf") {
    fail("{} is not a leafroute database; it was left as it is", printable(path));
  }
}

// SQLite's count of its memory costs a lock for each allocation. This must precede any use of it.
[[maybe_unused]] const int memory_uncounted = sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);

// As a URI, so that no file name has a special meaning to SQLite.
std::string uri_of(const std::string& path) {
  std::string uri = "file://";
  for (const std::string full = fs::absolute(path).string(); const char c : full) {
    uri += c == '%' || c == '?' || c == '#' ? fmt::format("%{:02x}", c) : std::string(1, c);
  }
  return uri;
}

[[noreturn]] void refuse_existing(const std::string& path) {
  fail("{} already exists, and init never overwrites a file", printable(path));
}

void move_into_place(const std::string& draft, const std::string& path) {
  if (renameat2(AT_FDCWD, draft.c_str(), AT_FDCWD, path.c_str(), RENAME_NOREPLACE) == 0) return;
  if (fs::exists(fs::symlink_status(path))) refuse_existing(path);
  fs::rename(draft, path);  // A file system that cannot promise not to replace.
}

void remove_logs(const std::string& path) {
  std::error_code ignored;
  for (const char* suffix : {"-wal", "-shm", "-journal"}) fs::remove(path + suffix, ignored);
}

}  // namespace

Catalogue::Catalogue(std::string path, const std::string& uri_options)
    : path_(std::move(path)),
      database_(std::make_unique<SQLite::Database>(
          uri_of(path_) + uri_options,
          SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE | SQLite::OPEN_URI | SQLite::OPEN_NOMUTEX,
          10'000)) {
  execute("PRAGMA foreign_keys = ON; PRAGMA cache_size = -32000; PRAGMA secure_delete = FAST");
}

Catalogue Catalogue::open(const std::string& path) {
  check_ownership(path);
  // In a folder that cannot be written to, SQLite cannot make the files of its log.
  const bool frozen =
      access(fs::absolute(path).parent_path().c_str(), W_OK) != 0 && !fs::exists(path + "-wal");
  return {path, frozen ? "?mode=ro&immutable=1" : "?mode=rw"};
}

int Catalogue::checked_version() {
  const int version = format_version(*database_);
  if (version < 1 || version > std::ssize(migration_files())) {
    fail(
        "{} has format {}, from a newer leafroute than this one ({}, format {}); upgrade to open "
        "it",
        printable(path_), version, LEAFROUTE_VERSION, migration_files().size());
  }
  return version;
}

Catalogue Catalogue::read(const std::string& path) {
  Catalogue catalogue = open(path);
  if (catalogue.checked_version() < std::ssize(migration_files())) {
    catalogue.begin_writing({});
    catalogue.execute("COMMIT");
  }
  catalogue.execute("PRAGMA query_only = ON; BEGIN");
  return catalogue;
}

Catalogue Catalogue::write(const std::string& path, const Run& run) {
  Catalogue catalogue = open(path);
  catalogue.checked_version();
  catalogue.begin_writing(run);
  catalogue.record(run);
  return catalogue;
}

void Catalogue::begin_writing(const Run& run) {
  database_->setBusyTimeout(200);
  std::string writer;
  int status = SQLITE_OK;
  while ((status = database_->tryExec("BEGIN IMMEDIATE")) == SQLITE_BUSY) {
    if (writer.empty()) {
      writer = describe_writer(path_);
      if (run.on_waiting)
        run.on_waiting(
            fmt::format("waiting for {}, which is writing to {}", writer, printable(path_)));
    }
    if (watch_.seconds() < run.wait_seconds) continue;
    fail(
        "gave up after waiting {:g} s for {}, which is writing to {}; try again later, or give "
        "--wait",
        run.wait_seconds, writer, printable(path_));
  }
  database_->check(status);
  database_->setBusyTimeout(10'000);
  checked_version();  // The other writer may have been a newer version.
  migrate(*database_, migration_files());
  watch_ = {};
}

void Catalogue::record(const Run& run) {
  sql("INSERT INTO runs (started_at, command, parameters, seed, version) "
      "VALUES (strftime('%Y-%m-%dT%H:%M:%SZ', 'now'), ?, ?, ?, ?)")
      .run(run.command, run.parameters, run.seed, LEAFROUTE_VERSION);
  run_id_ = database_->getLastInsertRowid();
}

void Catalogue::commit() {
  sql("UPDATE runs SET seconds = ? WHERE id = ?").run(watch_.seconds(), run_id_);
  execute("COMMIT");
}

void Catalogue::create(const std::string& path, const Run& run,
                       const std::function<void(Catalogue&)>& fill) {
  if (fs::exists(fs::symlink_status(path))) refuse_existing(path);
  const std::string draft = fmt::format("{}.{}.tmp", path, getpid());
  try {
    if (!std::ofstream(draft)) fail("cannot create {}: {}", printable(path), std::strerror(errno));
    {
      Catalogue catalogue(draft, "");
      catalogue.database_->exec(
          fmt::format("PRAGMA page_size = 16384; PRAGMA journal_mode = MEMORY; PRAGMA "
                      "application_id = {}; BEGIN",
                      application_id));
      migrate(*catalogue.database_, migration_files());
      catalogue.record(run);
      fill(catalogue);
      catalogue.commit();
      // The write-ahead log is what lets readers query during a long command.
      catalogue.execute("PRAGMA journal_mode = WAL");
    }
    // A log left by a deleted database of the same name would be replayed into this one.
    if (!fs::exists(path)) remove_logs(path);
    move_into_place(draft, path);
  } catch (...) {
    std::remove(draft.c_str());
    remove_logs(draft);
    throw;
  }
}

}  // namespace leafroute::db

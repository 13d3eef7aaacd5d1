#include "db/storage/catalogue.hpp"

#include <fcntl.h>
#include <sqlite3.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <utility>

#include "base/fail.hpp"
#include "db/extension/floor_reader.hpp"
#include "db/storage/connection.hpp"
#include "db/storage/lock_holder.hpp"
#include "db/storage/migrations.hpp"
#include "db/storage/snapshot.hpp"
#include "stock/names.hpp"
#include "text/escape.hpp"

namespace leafroute::db {
namespace {

namespace fs = std::filesystem;

// Readers wait only for moments, while the log is recovered or folded in.
constexpr int reader_wait_ms = 10'000;
// How often a waiting writer looks up, to say so or to give up. Within one wait SQLite sleeps ever
// longer, and a picker would sleep on after a plan is stored.
constexpr int writer_poll_ms = 8;
constexpr double unremarkable_wait_seconds = 0.2;

// Set for each transaction, since one may change the cache. The limit shrinks the log again after
// a large change, which a connection that stays open would otherwise keep at that size.
constexpr const char* usual_settings = R"(
  PRAGMA foreign_keys = ON; PRAGMA cache_size = -32000; PRAGMA secure_delete = FAST;
  PRAGMA journal_size_limit = 16000000; PRAGMA query_only = OFF)";

[[noreturn]] void refuse_existing(const std::string& path) {
  fail(ErrorCode::already_exists, "{} already exists, and a new database never overwrites a file",
       printable(path));
}

// Named apart from those of other threads and processes.
std::string new_draft_for(const std::string& path) {
  std::string draft = fmt::format("{}.{}.tmp", path, gettid());
  const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (file < 0)
    fail(ErrorCode::storage, "cannot create {}: {}", printable(path), std::strerror(errno));
  close(file);
  return draft;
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

std::string with_statuses(std::string text) {
  for (auto at = text.find('$'); at != std::string::npos; at = text.find('$', at + 1)) {
    for (std::size_t status = 0; status < order_status_names.size(); ++status) {
      const std::string_view name = order_status_names[status];
      if (text.compare(at + 1, name.size(), name) == 0)
        text.replace(at, name.size() + 1, std::to_string(status));
    }
  }
  return text;
}

}  // namespace

Catalogue::Catalogue(const std::string& path)
    : name_(printable(path)), path_(path.empty() ? path : fs::absolute(path).string()) {
  fork_guard_.enter(path_);
  if (may_read_in_place(checked_file())) connect(false);
  fork_guard_.leave();
}

// SQLite follows links, and puts its log beside the file itself.
std::string Catalogue::checked_file() const {
  if (access(path_.c_str(), R_OK) != 0) {
    if (errno == ENOENT) fail(ErrorCode::no_database, "there is no database {}", name_);
    fail(ErrorCode::storage, "cannot read {}: {}", name_, std::strerror(errno));
  }
  if (!fs::is_regular_file(path_) || !is_leafroute_file(*open_connection(path_, "mode=ro")))
    fail(ErrorCode::wrong_database, "{} is not a leafroute database; it was left as it is", name_);
  return fs::canonical(path_);
}

void Catalogue::connect(bool to_write) {
  std::error_code gone;
  fork_guard_.enter(path_);
  if (!database_ || !in_place_ || has_moved(*database_) || fs::canonical(path_, gone) != file_) {
    in_place_ = false;
    database_.reset();
    data_version_.reset();
    has_log_.reset();
    log_head_.reset();
    ++connections_;
    file_ = checked_file();
    if (to_write) require_writable();
    const bool direct = to_write || may_read_in_place(file_);
    database_ = direct ? open_connection(file_, "mode=rw") : snapshot_of(file_);
    in_place_ = direct;
    database_->setBusyTimeout(reader_wait_ms);
  }
  is_outdated();  // Refuses a newer format.
  execute(usual_settings);
}

void Catalogue::require_writable() const {
  if (access(file_.c_str(), W_OK) == 0 &&
      (access(fs::path(file_).parent_path().c_str(), W_OK) == 0 || fs::exists(file_ + "-shm")))
    return;
  fail(ErrorCode::storage, "this user may not write to {} or to its folder; nothing was changed",
       name_);
}

bool Catalogue::is_outdated() {
  const int version = format_version(*database_);
  if (version < 1 || version > std::ssize(migration_files())) {
    fail(ErrorCode::wrong_database,
         "{} has format {}, from a newer leafroute than this one ({}, format {}); upgrade to open "
         "it",
         name_, version, LEAFROUTE_VERSION, migration_files().size());
  }
  return version < std::ssize(migration_files());
}

void Catalogue::begin_reading(const Patience& patience) {
  connect(false);
  if (is_outdated()) {
    take_write_lock(patience);
    execute("COMMIT");
  }
  execute("PRAGMA query_only = ON; BEGIN");
}

void Catalogue::begin_writing(const Run& run, const Patience& patience) {
  connect(true);
  take_write_lock(patience);
  record(run);
}

bool Catalogue::resume() {
  fork_guard_.enter(path_);
  return database_ && in_place_ && data_version_ && !has_moved(*database_);
}

// Nobody can take a database out of that mode while it is open here.
bool Catalogue::is_untouched() {
  if (!has_log_) has_log_ = count("SELECT journal_mode = 'wal' FROM pragma_journal_mode") != 0;
  const std::optional<LogHead> head = *has_log_ ? log_head_of(*database_) : std::nullopt;
  return std::exchange(log_head_, head) == head && head;
}

void Catalogue::take_write_lock(const Patience& patience) {
  const Stopwatch waited;
  std::string writer;
  for (;;) {
    database_->setBusyTimeout(writer_poll_ms);
    const int status = database_->tryExec("BEGIN IMMEDIATE");
    if (status != SQLITE_BUSY) translating_errors([&] { database_->check(status); });
    database_->setBusyTimeout(reader_wait_ms);
    if (status == SQLITE_OK) break;
    if (waited.seconds() < unremarkable_wait_seconds) continue;
    if (writer.empty())
      writer = fmt::format("{}, which is writing to {}", describe_writer(file_), name_);
    if (patience.on_waiting) patience.on_waiting(writer);
    if (waited.seconds() < patience.seconds) continue;
    throw Error(ErrorCode::busy,
                fmt::format("gave up after waiting {:g} s for {}", patience.seconds, writer),
                {{"wait"}});
  }
  // The other writer may have been a newer version, or have migrated the file.
  if (is_outdated()) migrate(*database_, migration_files());
  watch_ = {};
}

void Catalogue::record(const Run& run) {
  sql("INSERT INTO runs (started_at, command, parameters, seed, version) "
      "VALUES (strftime('%Y-%m-%dT%H:%M:%SZ', 'now', ?), ?, json(?), ?, ?)")
      .run(fmt::format("-{:.3f} seconds", run.seconds_before), run.command, run.parameters,
           run.seed, LEAFROUTE_VERSION);
  seconds_before_ = run.seconds_before;
  run_id_ = database_->getLastInsertRowid();
}

void Catalogue::commit() {
  sql("UPDATE runs SET seconds = ? WHERE id = ?").run(seconds_before_ + watch_.seconds(), run_id_);
  execute("COMMIT");
}

void Catalogue::roll_back() noexcept {
  if (database_ && sqlite3_get_autocommit(handle()) == 0) database_->tryExec("ROLLBACK");
}

void Catalogue::rest() noexcept {
  roll_back();
  fork_guard_.leave();
}

bool Catalogue::changed_by_others() {
  const std::size_t version = count("PRAGMA data_version");
  return std::exchange(data_version_, version) != version;
}

FloorStamp Catalogue::floor_stamp() {
  return {connections_, count("SELECT floor_run FROM warehouse")};
}

void Catalogue::stamp_floor() { sql("UPDATE warehouse SET floor_run = ?").run(run_id_); }

Sql Catalogue::sql(const std::string& text) {
  return Sql(database_->prepared(with_statuses(text)));
}

void Catalogue::execute(const std::string& statements) {
  translating_errors([&] { database_->exec(with_statuses(statements)); });
}

std::size_t Catalogue::count(const std::string& query) {
  Sql row = sql(query);
  return row.next() ? row.id<std::size_t>(0) : 0;
}

void Catalogue::create(const std::string& path, const Run& run,
                       const std::function<void(Catalogue&)>& fill) {
  std::error_code unreadable;  // Making the draft will say why.
  if (fs::exists(fs::symlink_status(path, unreadable))) refuse_existing(path);
  const std::string draft = new_draft_for(path);
  try {
    {
      Catalogue catalogue;
      catalogue.fork_guard_.enter(draft);
      catalogue.database_ = open_connection(draft, "mode=rw");
      catalogue.execute(
          fmt::format("PRAGMA page_size = 16384; {}; PRAGMA journal_mode = MEMORY; PRAGMA "
                      "application_id = {}; BEGIN",
                      usual_settings, application_id));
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

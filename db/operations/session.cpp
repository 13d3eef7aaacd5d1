#include "db/operations/session.hpp"

#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "db/extension/floor_reader.hpp"
#include "db/operations/checks.hpp"
#include "db/storage/warehouse_store.hpp"

namespace leafroute {
namespace db {

Operation::Operation(Session& session) : session_(session) { begin({}); }

Operation::Operation(Session& session, const std::string& name, Control control, bool seeded)
    : session_(session), control_(std::move(control)) {
  require_within("seed", seed(), 0, INT64_MAX);
  require_within("threads", threads(), 1, limits::threads);
  begin(Run{name, session.options_.parameters, null_unless(seeded, seed())});
}

Operation::~Operation() { end(); }

void Operation::begin(const std::optional<Run>& run) {
  if (std::exchange(session_.in_use_, true))
    fail(ErrorCode::invalid_request, "a Database was called from within one of its own calls");
  bool said = false;
  const Patience patience{session_.options_.wait_seconds, [&](const std::string& writer) {
                            if (!std::exchange(said, true)) warn({"waiting for " + writer});
                            stop_if_cancelled();
                          }};
  try {
    if (run) {
      catalogue().begin_writing(*run, patience);
    } else {
      catalogue().begin_reading(patience);
    }
    if (catalogue().changed_by_others()) session_.floor_in_doubt_ = true;
  } catch (...) {
    end();
    throw;
  }
}

void Operation::end() noexcept {
  catalogue().roll_back();
  if (floor_changed_) session_.floor_in_doubt_ = true;  // The change may have been undone.
  session_.in_use_ = false;
}

Warehouse Operation::warehouse() {
  std::optional<Warehouse>& kept = session_.warehouse_;
  if (session_.floor_in_doubt_) {
    FloorPlan stored = read_floor_plan(catalogue().handle());
    if (!kept || !same_floor(kept->plan(), stored)) kept.emplace(std::move(stored));
    session_.floor_in_doubt_ = false;
  }
  return *kept;
}

void Operation::floor_changed() { floor_changed_ = session_.floor_in_doubt_ = true; }

void Operation::stop_if_cancelled() const {
  if (cancelled()) fail(ErrorCode::cancelled, "interrupted; nothing was changed");
}

Progress Operation::progress(std::string stage) const {
  return [this, report = progress_only(std::move(stage))](std::size_t done, std::size_t total) {
    report(done, total);
    stop_if_cancelled();
  };
}

Progress Operation::progress_only(std::string stage) const {
  return [this, stage = std::move(stage)](std::size_t done, std::size_t total) {
    if (control_.progress) control_.progress(stage, done, total);
  };
}

void Operation::warn(Warning warning) {
  if (session_.options_.on_warning) session_.options_.on_warning(warning);
  warnings_.push_back(std::move(warning));
}

Warnings Operation::commit() {
  catalogue().commit();
  return warnings_;
}

}  // namespace db

Database::Database(const std::string& path, DatabaseOptions options)
    : session_(std::make_unique<db::Session>(path, std::move(options))) {}
Database::Database(Database&& other) noexcept = default;
Database& Database::operator=(Database&& other) noexcept = default;
Database::~Database() = default;

Warehouse Database::warehouse() { return db::Operation(*session_).warehouse(); }

}  // namespace leafroute

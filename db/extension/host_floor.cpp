#include "db/extension/host_floor.hpp"

#include <utility>

#include "base/fail.hpp"
#include "db/extension/floor_reader.hpp"
#include "stock/bin_codes.hpp"
#include "stock/stop_order.hpp"

namespace leafroute::db {

HostFloor::Stamp HostFloor::stamp() const {
  // SQLite learns of other connections' changes only when it begins to read.
  const int state = sqlite3_txn_state(database_, "main");
  if (state == SQLITE_TXN_NONE) HostQuery(database_, "PRAGMA main.data_version").next();
  unsigned version = 0;
  sqlite3_file_control(database_, "main", SQLITE_FCNTL_DATA_VERSION, &version);
  return {version, sqlite3_total_changes64(database_), state == SQLITE_TXN_WRITE};
}

void HostFloor::refresh() {
  // A view in place of a table could call back.
  if (reading_) fail("the floor plan cannot be read through leafroute's own functions");
  const Stamp now = stamp();
  if (stamp_ == now) return;
  stamp_.reset();
  FloorPlan stored;
  reading_ = true;
  try {
    stored = read_floor_plan(database_);
  } catch (...) {
    reading_ = false;
    throw;
  }
  reading_ = false;
  if (!warehouse_ || !same_floor(warehouse_->plan(), stored)) {
    router_.reset();
    legs_.reset();
    warehouse_.emplace(std::move(stored));
  }
  stamp_ = now;
}

Route HostFloor::route(const std::vector<std::string>& codes) {
  refresh();
  const Picks picks = reachable_bins(*warehouse_, codes);
  if (!router_) router_.emplace(*warehouse_);
  Route found = router_->route(picks);
  order_stops_at_each_point(*warehouse_, found);
  return found;
}

double HostFloor::leg(std::string_view from, std::string_view to) {
  refresh();
  if (!legs_) legs_.emplace(*warehouse_);
  const LocationId first = reachable_bin(*warehouse_, from);
  return legs_->between(first, reachable_bin(*warehouse_, to));
}

}  // namespace leafroute::db

#include "db/storage/order_queue.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "db/storage/line_codec.hpp"
#include "db/storage/stock_store.hpp"

namespace leafroute::db {
namespace {

constexpr std::size_t most_orders_held = 1024;
constexpr std::size_t most_lines_held = 200'000;

}  // namespace

OrderQueue::OrderQueue(Catalogue& catalogue, Warehouse warehouse,
                       const AllocationSettings& settings, OrderIds only)
    : catalogue_(catalogue),
      warehouse_(std::move(warehouse)),
      settings_(settings),
      only_(std::move(only)) {
  std::ranges::sort(only_);
  only_.erase(std::unique(only_.begin(), only_.end()), only_.end());
  total_ = only_.empty() ? count_orders(catalogue) : only_.size();
  if (total_ == 0)
    fail("there are no orders yet; add some with 'leafroute import' or 'leafroute generate'");
}

bool OrderQueue::next() {
  if (done_ == total_) return false;
  Sql row = catalogue_.sql(
      R"(SELECT o.id, a.order_id IS NULL, a.short IS NOT NULL, coalesce(a.picks, o.lines)
                              FROM orders o LEFT JOIN allocated_orders a ON a.order_id = o.id
                              WHERE o.id >= ? ORDER BY o.id)");
  row.with(ids_.empty() ? 0 : to_index(ids_.back()) + 1);
  ids_.clear();
  picks_.resize(std::min(most_orders_held, total_ - done_));
  std::vector<std::size_t> fresh;
  for (std::size_t lines = 0; ids_.size() < picks_.size() && lines < most_lines_held; ++done_) {
    if (!only_.empty()) row.with(only_[done_]);
    row.next();
    if (row.integer(1) != 0) fresh.push_back(ids_.size());
    short_orders_ += row.id<std::size_t>(2);
    decode_lines(row.bytes(3), picks_[ids_.size()]);
    for (const Line& line : picks_[ids_.size()]) {
      if (line.location != no_location &&
          to_index(line.location) >= warehouse_.locations().size()) {
        fail("the database is damaged: an order names a location that has been deleted");
      }
    }
    lines += picks_[ids_.size()].size();
    ids_.push_back(row.id<OrderId>(0));
  }
  picks_.resize(ids_.size());
  if (!fresh.empty()) allocate(fresh);
  return true;
}

void OrderQueue::allocate(const std::vector<std::size_t>& fresh) {
  ordered_.resize(fresh.size());
  allocations_.resize(fresh.size());
  for (std::size_t i = 0; i < fresh.size(); ++i) ordered_[i].swap(picks_[fresh[i]]);
  allocator().allocate(ordered_, allocations_);
  Sql insert = catalogue_.sql("INSERT INTO allocated_orders VALUES (?, ?, ?, ?)");
  for (std::size_t i = 0; i < fresh.size(); ++i) {
    auto& [picks, shortages] = allocations_[i];
    insert.run(ids_[fresh[i]], catalogue_.run_id(),
               shortages.empty() ? Value() : Value(encode_lines(shortages)),
               picks == ordered_[i] ? Value() : Value(encode_lines(picks)));
    short_orders_ += shortages.empty() ? 0U : 1U;
    picks_[fresh[i]].swap(picks);
  }
}

Allocator& OrderQueue::allocator() {
  if (allocator_) return *allocator_;
  Allocator& made =
      allocator_.emplace(warehouse_, null_unless(has_inventory(catalogue_), load_stock(catalogue_)),
                         load_closed_bins(catalogue_), settings_);
  Lines picks;
  for (Sql row = catalogue_.sql("SELECT picks FROM allocated_orders WHERE picks IS NOT NULL");
       row.next();) {
    decode_lines(row.bytes(0), picks);
    made.reserve(picks);
  }
  return made;
}

AllocationRule load_allocation_rule(Catalogue& catalogue) {
  const std::string name =
      catalogue.sql("SELECT allocation_rule FROM warehouse").table().text(0, "allocation_rule");
  return static_cast<AllocationRule>(std::ranges::find(allocation_rule_names, name) -
                                     allocation_rule_names.begin());
}

void store_allocation_rule(Catalogue& catalogue, AllocationRule rule) {
  catalogue.sql("UPDATE warehouse SET allocation_rule = ?")
      .run(allocation_rule_names[to_index(rule)]);
}

}  // namespace leafroute::db

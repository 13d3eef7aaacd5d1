#include "db/operations/allocating.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "db/operations/checks.hpp"
#include "db/storage/allocation_store.hpp"
#include "db/storage/stock_store.hpp"
#include "stock/names.hpp"
#include "text/dates.hpp"
#include "text/wording.hpp"

namespace leafroute::db {

namespace {

void warn_if_rule_is_idle(Operation& operation, AllocationRule rule,
                          const std::vector<Stock>& stock) {
  const auto warn_without = [&](const char* what, const auto& has) {
    if (std::ranges::any_of(stock, has)) return;
    operation.warn(
        {fmt::format("the rule {} has nothing to work on, since the inventory has no {}; bins are "
                     "chosen for the shortest walk",
                     allocation_rule_names[to_index(rule)], what)});
  };
  if (rule == AllocationRule::fefo)
    warn_without("expiry dates", [](const Stock& lot) { return lot.expiry != no_date; });
  if (rule == AllocationRule::fifo)
    warn_without("dates of receipt", [](const Stock& lot) { return lot.received != no_date; });
  if (rule == AllocationRule::fewest_bins)
    warn_without("quantities", [](const Stock& lot) { return lot.quantity != unlimited; });
}

}  // namespace

AllocationSettings checked_settings(const AllocationOptions& options) {
  require_positive("effort", options.effort);
  const Readings<Date> day = read_date(options.as_of.value_or(""));
  if (options.as_of && (day.ambiguous() || !day.either()))
    refuse_setting("as-of", "must be a date, as in 2027-03-04");
  return {.as_of = day.either().value_or(today()), .effort = options.effort};
}

OrderQueue orders_to_plan(Operation& operation, OrderIds only) {
  OrderQueue queue(operation.catalogue(), operation.warehouse(), std::move(only));
  if (queue.total() == 0) fail(ErrorCode::no_orders, "there are no orders yet");
  return queue;
}

Allocating::Allocating(Operation& operation, const AllocationSettings& settings)
    : operation_(operation), settings_(settings) {
  settings_.rule = load_allocation_rule(operation.catalogue());
  settings_.seed = operation.seed();
  settings_.threads = operation.threads();
}

void Allocating::serve(QueuedOrders& orders) {
  std::vector<QueuedOrder*> waiting;
  for (QueuedOrder& order : orders) {
    if (!order.allocated) waiting.push_back(&order);
  }
  lines_.resize(waiting.size());
  allocations_.resize(waiting.size());
  for (std::size_t i = 0; i < waiting.size(); ++i) lines_[i].swap(waiting[i]->lines);
  if (!waiting.empty()) allocator().allocate(lines_, allocations_);
  AllocationWriter writer(operation_.catalogue());
  for (std::size_t i = 0; i < waiting.size(); ++i) {
    writer.add(waiting[i]->id, lines_[i], allocations_[i]);
    waiting[i]->allocated = true;
    waiting[i]->is_short = waiting[i]->is_short || !allocations_[i].shortages.empty();
    waiting[i]->picks.swap(allocations_[i].picks);
  }
  short_orders_ += static_cast<std::size_t>(std::ranges::count_if(orders, &QueuedOrder::is_short));
}

std::size_t Allocating::report_shortages() {
  if (short_orders_ > 0) {
    operation_.warn({fmt::format("{} short of stock; the view 'shortages' lists what is missing",
                                 counted(short_orders_, "order is", "orders are"))});
  }
  return short_orders_;
}

Allocator& Allocating::allocator() {
  if (allocator_) return *allocator_;
  Catalogue& catalogue = operation_.catalogue();
  std::vector<Stock> stock = load_stock(catalogue);
  warn_if_rule_is_idle(operation_, settings_.rule, stock);
  Allocator& made = allocator_.emplace(operation_.warehouse(),
                                       null_unless(has_inventory(catalogue), std::move(stock)),
                                       load_closed_bins(catalogue), settings_);
  for_each_reservation(catalogue, [&](const PickLines& picks) { made.reserve(picks); });
  return made;
}

}  // namespace leafroute::db

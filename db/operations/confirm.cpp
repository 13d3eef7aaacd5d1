#include <algorithm>
#include <map>
#include <set>

#include "base/fail.hpp"
#include "base/random.hpp"
#include "db/operations/reading.hpp"
#include "db/operations/replanning.hpp"
#include "db/operations/selecting.hpp"
#include "db/storage/staleness.hpp"
#include "db/storage/stock_store.hpp"
#include "importing/bin_finder.hpp"
#include "stock/pick_report.hpp"
#include "text/escape.hpp"
#include "text/wording.hpp"

namespace leafroute {
namespace {

struct PickedRow {
  std::size_t row;
  SkuId sku;
  LocationId bin;
  std::string lot;
  Quantity quantity;
};
using PickedRows = std::vector<PickedRow>;

// The same for the same rows, in whatever sequence.
std::int64_t digest_of(const PickedRows& rows) {
  std::uint64_t sum = 0;
  for (const PickedRow& row : rows)
    sum += mix(mix(to_index(row.sku), to_index(row.bin)), static_cast<std::uint64_t>(row.quantity));
  return static_cast<std::int64_t>(sum);
}

std::map<db::OrderId, PickedRows> read_picked(db::Operation& operation, InputFile input,
                                              const TableFile& file, RowCounts& counts) {
  const Warehouse floor = operation.warehouse();
  const Skus skus = db::load_skus(operation.catalogue());
  TableReader reader(std::move(input), "picked", file.options, db::known_codes(floor, skus));
  db::announce(file, reader);
  BinFinder bins(reader, floor);
  std::map<db::OrderId, PickedRows> picked;
  reader.read({[&](Record& record) {
    const auto order = db::find_order(operation.catalogue(), record.required_code(Field::order));
    if (!order) record.refuse(Field::order, "is unknown");
    const std::string_view sku = record.code(Field::sku);
    const bool placed = !record.text(Field::location).empty();
    if (sku.empty() ? !placed : skus.find(sku) == no_sku) record.refuse(Field::sku, "is unknown");
    const Quantity quantity = record.quantity(Field::quantity);
    if (quantity < 0) record.refuse(Field::quantity, "is negative");
    picked[*order].push_back({record.row().number, skus.find(sku),
                              placed ? bins.bin_in(record) : no_location,
                              std::string(record.code(Field::lot)), quantity});
  }});
  counts = db::account_for_rows(file, reader,
                                [&](Warning warning) { operation.warn(std::move(warning)); });
  return picked;
}

// Takes what was picked off the stock, and ends or reopens each order.
class Confirmation {
 public:
  explicit Confirmation(db::Operation& operation)
      : operation_(operation),
        catalogue_(operation.catalogue()),
        stock_(db::load_stock(catalogue_, db::StockRows::also_kept)) {}

  // With no rows, it was picked as planned.
  void add(const db::OrderState& order, const PickedRows& rows, const std::string& file) {
    if (order.status == OrderStatus::cancelled) db::refuse_status(order, "confirmed");
    if (order.status == OrderStatus::done ||
        (!rows.empty() && db::load_report(catalogue_, order.id) == digest_of(rows))) {
      ++result_.unchanged;
      return;
    }
    if (!order.allocated && !rows.empty())
      fail("{}, row {}: order {} has no picks planned; nothing was changed", file, rows.front().row,
           cited(order.ref));
    db::Plan plan;
    db::for_each_plan(catalogue_, {order.id}, [&](const db::Plan& stored) { plan = stored; });
    PickReport report(plan.allocation, stock_);
    if (rows.empty()) report.take_all();
    for (const PickedRow& row : rows) {
      const auto beyond = report.take(row.sku, row.bin, row.lot, row.quantity);
      if (beyond == 0) continue;
      fail("{}, row {}: order {} {}; nothing was changed", file, row.row, cited(order.ref),
           beyond ? "is not planned to take so much of that" : "has no such pick");
    }
    db::draw_stock(
        catalogue_, stock_,
        report.is_complete() ? plan.reserved() : used_up(plan.reserved(), report.taken()));
    settle(order, report, digest_of(rows));
  }

  StatusResult finish() {
    db::store_missing(catalogue_, missing_);
    db::remove_plans(catalogue_, done_);
    db::free_stock_of(catalogue_, reopened_);
    const auto goes_there = [&](const db::Plan& plan) {
      const auto is_missing = [&](const auto& line) {
        return missing_.contains({line.sku, line.location});
      };
      return std::ranges::any_of(plan.allocation.picks, is_missing) ||
             std::ranges::any_of(plan.allocation.shortages, is_missing);
    };
    if (!missing_.empty()) {
      db::replan_if(catalogue_, goes_there);
      db::warn_of_released(operation_, goes_there, "picks of stock that is now missing");
    }
    warn(unallocated_, "had no bins chosen, so no stock was drawn for it",
         "had no bins chosen, so no stock was drawn for them");
    warn(short_, "is done without the lines that it was short of",
         "are done without the lines that they were short of");
    warn(unreported_, "has picks that the file leaves out, which are still to be picked",
         "have picks that the file leaves out, which are still to be picked");
    result_.changed = done_.size();
    result_.reopened = reopened_.size();
    return result_;
  }

 private:
  void settle(const db::OrderState& order, const PickReport& report, std::int64_t digest) {
    if (report.is_complete()) {
      done_.push_back(order.id);
      db::store_status(catalogue_, {order.id}, OrderStatus::done);
      if (!order.allocated) unallocated_.add(order.ref);
      if (order.is_short) short_.add(order.ref);
      return;
    }
    for (const PickLine& pick : report.short_picks()) missing_.emplace(pick.sku, pick.location);
    if (!report.has_every_pick()) unreported_.add(order.ref);
    reopened_.push_back(order.id);
    db::store_status(catalogue_, {order.id}, OrderStatus::open);
    db::store_lines_left(catalogue_, order.id,
                         report.lines_left(db::load_lines_left(catalogue_, order.id)), digest);
  }

  void warn(const Examples& orders, std::string_view one, std::string_view many) {
    if (orders.count() > 0) operation_.warn({db::about_orders(orders, one, many)});
  }

  db::Operation& operation_;
  db::Catalogue& catalogue_;
  std::vector<Stock> stock_;
  db::OrderIds done_;
  db::OrderIds reopened_;
  std::set<std::pair<SkuId, LocationId>> missing_;
  Examples unallocated_;
  Examples short_;
  Examples unreported_;
  StatusResult result_;
};

}  // namespace

StatusResult Database::confirm(const ConfirmRequest& request) {
  const OrderSelection& which = request.which;
  if (!request.picked) db::check(which);
  if (request.picked && (which.all || !which.orders.empty() || !which.batches.empty()))
    fail(ErrorCode::invalid_request,
         "a file of what was picked names its own orders, so name none beside it");
  std::optional<InputFile> input;
  if (request.picked) input = db::open_input(*request.picked, session_->path());

  db::Operation operation(*session_, "orders confirm");
  RowCounts counts;
  std::map<db::OrderId, PickedRows> picked;
  if (input) picked = read_picked(operation, *input, *request.picked, counts);
  db::OrderIds reported;
  for (const auto& entry : picked) reported.push_back(entry.first);
  const auto orders = input ? db::load_states(operation.catalogue(), reported)
                            : db::selected(operation, which, {OrderStatus::released});
  if (which.all && orders.empty())
    operation.warn({"no order is released, and open ones are confirmed only by name or by batch"});
  db::retire_batch_numbers(operation.catalogue(), orders);

  Confirmation confirmation(operation);
  for (const db::OrderState& order : orders)
    confirmation.add(order, picked[order.id], input ? input->name() : "");
  StatusResult result = confirmation.finish();
  result.rows = counts;
  result.warnings = operation.commit();
  return result;
}

}  // namespace leafroute

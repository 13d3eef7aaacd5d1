#include <algorithm>

#include "db/operations/importers.hpp"
#include "db/operations/replanning.hpp"
#include "db/storage/order_writer.hpp"
#include "db/storage/staleness.hpp"
#include "db/storage/stock_store.hpp"
#include "importing/imports.hpp"
#include "text/wording.hpp"

namespace leafroute::db {
namespace {

// What becomes of the orders that were stored already.
struct Changes {
  OrderIds new_lines;
  OrderIds new_details;
  OrderIds replanned;
  OrderIds reopened;
  OrderIds done;
  OrderIds cancelled;
  bool carts_stale = false;
  std::size_t unchanged = 0;
  Examples finished;
  Examples on_the_floor;

  void add(const RepeatedOrder& order, bool reopen) {
    if (order.ended) {
      if (!is_finished(order.status))
        (order.ended == OrderStatus::done ? done : cancelled).push_back(order.id);
      return;
    }
    if (is_finished(order.status) && !reopen) {
      finished.add(order.ref);
      return;
    }
    new_details.push_back(order.id);
    const bool started = order.status == OrderStatus::released || order.partly_picked;
    if (is_finished(order.status)) reopened.push_back(order.id);
    if (is_finished(order.status) || (!order.same_lines && !started)) {
      new_lines.push_back(order.id);
    } else if (order.same_lines) {
      ++unchanged;
    } else {
      on_the_floor.add(order.ref);
    }
    if (order.status != OrderStatus::open) return;
    if ((!order.same_lines && !started) || !order.same_priority) replanned.push_back(order.id);
    carts_stale = carts_stale || !order.same_due;
  }
};

void warn_of_any(Operation& operation, const Examples& orders, std::string_view one,
                 std::string_view many, Settings ways = {}) {
  if (orders.count() > 0) operation.warn({about_orders(orders, one, many), std::move(ways)});
}

void close(Operation& operation, const OrderIds& orders, OrderStatus status) {
  Catalogue& catalogue = operation.catalogue();
  Examples released;
  for (const OrderState& order : load_states(catalogue, orders)) {
    if (order.status == OrderStatus::released) released.add(order.ref);
  }
  if (status == OrderStatus::done) {
    warn_of_any(
        operation, released,
        "was released, and is done unconfirmed; only a new inventory takes its picks off the stock",
        "were released, and are done unconfirmed; only a new inventory takes their picks off the "
        "stock");
  } else {
    warn_of_any(operation, released, "was released, and is now cancelled",
                "were released, and are now cancelled");
  }
  store_status(catalogue, orders, status);
  free_stock_of(catalogue, orders);
}

void merge_open_orders(const Import& import, OrderWriter& writer) {
  Operation& operation = import.operation;
  Catalogue& catalogue = operation.catalogue();
  ImportResult& result = import.result;
  Changes changes;
  for (const RepeatedOrder& order : writer.repeated()) changes.add(order, import.request.reopen);
  if (import.request.replace) {
    const OrderIds left_out = writer.left_out();
    changes.done.insert(changes.done.end(), left_out.begin(), left_out.end());
  }
  free_stock_of(catalogue, changes.replanned);
  close(operation, changes.done, OrderStatus::done);
  close(operation, changes.cancelled, OrderStatus::cancelled);
  store_status(catalogue, changes.reopened, OrderStatus::open);
  writer.take_lines(changes.new_lines);
  writer.take_details(changes.new_details);
  result.imported += changes.new_lines.size();
  if (result.imported > 0 || changes.carts_stale) remove_open_carts(catalogue);
  result.imported += result.unchanged = changes.unchanged;
  result.done = changes.done.size();
  result.cancelled = changes.cancelled.size();

  warn_of_any(operation, changes.finished, "is finished already, and stays so",
              "are finished already, and stay so", {{"reopen"}});
  warn_of_any(operation, changes.on_the_floor,
              "has changed since it went to the floor, and stays as it was; cancel and reopen it "
              "to change it",
              "have changed since they went to the floor, and stay as they were; cancel and reopen "
              "them to change them");
  Examples doubtful;
  for (const OrderState& order : load_states(catalogue, maybe_shipped(catalogue)))
    doubtful.add(order.ref);
  warn_of_any(operation, doubtful,
              "from before the last inventory is still open, and not in this file",
              "from before the last inventory are still open, and not in this file", {{"replace"}});
}

void merge_history(const Import& import, OrderWriter& writer) {
  OrderIds finished;
  Examples unfinished;
  for (const RepeatedOrder& order : writer.repeated()) {
    if (order.ended) continue;
    if (is_finished(order.status)) {
      finished.push_back(order.id);
    } else {
      unfinished.add(order.ref);
    }
  }
  writer.take_lines(finished);
  writer.take_details(finished);
  import.result.imported += finished.size();
  warn_of_any(import.operation, unfinished, "of the history is unfinished here, and stays so",
              "of the history are unfinished here, and stay so");
}

}  // namespace

void import_orders(const Import& import) {
  Catalogue& catalogue = import.operation.catalogue();
  const bool history = import.request.kind == ImportKind::history;
  const std::size_t known_skus = import.skus.all().size();
  bool names_lots = false;
  const OrderRules rules{has_inventory(catalogue), import.request.sold_out || history, history,
                         [&](std::string_view lot) {
                           names_lots = true;
                           return lot_id(catalogue, lot);
                         }};
  OrderWriter writer(catalogue, history ? OrderStatus::done : OrderStatus::open);
  read_orders(import.reader, import.operation.warehouse(), import.skus, rules,
              [&](std::string_view ref, const Order& order) { writer.add(ref, order); });
  if (!history && names_lots && rules.has_inventory && !has_lots(catalogue))
    import.reader.doubt(
        {"the inventory has no lots, so any stock will do for a line that names one",
         {{"column", "lot="}}});
  import.check_rows();
  if (import.skus.all().size() > known_skus) store_skus(catalogue, import.skus);
  import.result.imported = writer.finish_new();
  (history ? merge_history : merge_open_orders)(import, writer);
}

}  // namespace leafroute::db

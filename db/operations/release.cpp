#include <set>

#include <algorithm>
#include "db/operations/replanning.hpp"
#include "db/operations/selecting.hpp"
#include "db/storage/batch_store.hpp"
#include "text/wording.hpp"

namespace leafroute {
namespace {

void warn_of_open_cart_mates(db::Operation& operation, const std::vector<std::size_t>& batches) {
  Examples mates;
  for (const std::size_t batch : batches) {
    for (const auto& order : db::load_states(operation.catalogue(),
                                             db::orders_of_batch(operation.catalogue(), batch))) {
      if (order.status == OrderStatus::open) mates.add(order.ref);
    }
  }
  if (mates.count() == 0) return;
  operation.warn({db::about_orders(mates, "on the same cart is still open, and may be moved off it",
                                   "on the same carts are still open, and may be moved off them"),
                  {{"batch"}}});
}

}  // namespace

StatusResult Database::release(const OrderSelection& which) {
  db::check(which);
  db::Operation operation(*session_, "orders release");
  StatusResult result;
  std::vector<db::OrderState> going;
  db::OrderIds ids;
  std::set<std::size_t> batches;
  Examples empty;
  Examples unplanned;
  for (const db::OrderState& order : db::selected(operation, which, {OrderStatus::open})) {
    if (is_finished(order.status)) db::refuse_status(order, "released");
    if (order.status == OrderStatus::released) {
      ++result.unchanged;
    } else if (order.allocated && !order.has_picks) {
      empty.add(order.ref);
    } else if (!order.routed && order.batch == 0) {
      unplanned.add(order.ref);
    } else {
      going.push_back(order);
      ids.push_back(order.id);
      if (order.batch > 0)
        std::ranges::copy(db::batches_of(operation.catalogue(), order.id),
                          std::inserter(batches, batches.end()));
    }
  }
  if (unplanned.count() > 0) {
    const std::string message = db::about_orders(unplanned, "has no route or cart, and stays open",
                                                 "have no route or cart, and stay open");
    if (!which.all || going.empty()) throw Error(ErrorCode::not_routed, message);
    operation.warn({message});
  }
  if (empty.count() > 0)
    operation.warn({db::about_orders(empty, "has nothing to pick, and stays open",
                                     "have nothing to pick, and stay open")});
  db::store_status(operation.catalogue(), ids, OrderStatus::released);
  db::retire_batch_numbers(operation.catalogue(), going);
  result.changed = going.size();
  result.batches.assign(batches.begin(), batches.end());
  warn_of_open_cart_mates(operation, result.batches);
  result.warnings = operation.commit();
  return result;
}

}  // namespace leafroute

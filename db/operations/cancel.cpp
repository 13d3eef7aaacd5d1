#include "db/operations/replanning.hpp"
#include "db/operations/selecting.hpp"

namespace leafroute {

StatusResult Database::cancel(const OrderSelection& which) {
  db::check(which);
  db::Operation operation(*session_, "orders cancel");
  const auto orders = db::selected(operation, which, {OrderStatus::open, OrderStatus::released});
  db::OrderIds ids;
  for (const db::OrderState& order : orders) {
    if (order.status == OrderStatus::done) db::refuse_status(order, "cancelled");
    if (order.status != OrderStatus::cancelled) ids.push_back(order.id);
  }
  if (!which.batches.empty()) db::retire_batch_numbers(operation.catalogue(), orders);
  db::store_status(operation.catalogue(), ids, OrderStatus::cancelled);
  db::free_stock_of(operation.catalogue(), ids);
  return {.changed = ids.size(),
          .unchanged = orders.size() - ids.size(),
          .warnings = operation.commit()};
}

}  // namespace leafroute

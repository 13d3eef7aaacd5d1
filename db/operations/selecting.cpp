#include "db/operations/selecting.hpp"

#include <algorithm>
#include <array>
#include <set>

#include <fmt/format.h>
#include "base/fail.hpp"
#include "db/operations/checks.hpp"
#include "db/operations/finding_trips.hpp"
#include "db/storage/batch_store.hpp"
#include "db/storage/route_store.hpp"
#include "stock/names.hpp"
#include "text/escape.hpp"

namespace leafroute::db {

void check(const OrderSelection& selection) {
  if (std::ranges::count(
          std::array{!selection.orders.empty(), !selection.batches.empty(), selection.all}, true) !=
      1)
    throw Error(ErrorCode::invalid_request, "name one or more orders", {{"all"}, {"batch"}});
}

std::vector<OrderState> selected(Operation& operation, const OrderSelection& selection,
                                 std::initializer_list<OrderStatus> all) {
  Catalogue& catalogue = operation.catalogue();
  OrderIds orders = checked_orders(catalogue, selection.orders);
  const auto add = [&](const OrderIds& more) {
    orders.insert(orders.end(), more.begin(), more.end());
  };
  for (const OrderStatus status : all) {
    if (selection.all) add(orders_with(catalogue, status));
  }
  const std::set batches(selection.batches.begin(), selection.batches.end());
  for (const std::size_t batch : batches) {
    const OrderIds own = orders_of_batch(catalogue, batch);
    if (own.empty() && (batch == 0 || batch > last_batch_used(catalogue)))
      refuse_batch(catalogue, batch);
    if (own.empty())
      operation.warn(
          {fmt::format("batch {} is finished, or has been replaced by later ones", batch)});
    for (const OrderId order : own) {
      // The parts of a split order have one status, so no cart of them can be meant alone.
      const std::vector<std::size_t> all_parts = batches_of(catalogue, order);
      if (!std::ranges::includes(batches, all_parts))
        fail(ErrorCode::wrong_status,
             "order {} is split over the batches {}; name them all, or the order",
             cited(order_ref(catalogue, order)), fmt::join(all_parts, ","));
      if (all_parts.front() == batch) orders.push_back(order);
    }
  }
  return load_states(catalogue, orders);
}

void retire_batch_numbers(Catalogue& catalogue, const std::vector<OrderState>& orders) {
  if (!orders.empty())
    store_batch_used(catalogue, std::ranges::max(orders, {}, &OrderState::batch).batch);
}

void refuse_status(const OrderState& order, std::string_view action) {
  fail(ErrorCode::wrong_status, "order {} is {}, and cannot be {}; nothing was changed",
       cited(order.ref), order_status_names[to_index(order.status)], action);
}

}  // namespace leafroute::db

#include "db/operations/finding_trips.hpp"
#include "base/fail.hpp"
#include "text/escape.hpp"

namespace leafroute::db {

std::vector<std::string> stored_strategies(Operation& operation, OrderId order) {
  std::vector<std::string> names = routed_strategies(operation.catalogue(), order);
  if (!names.empty()) return names;
  const OrderState state = load_states(operation.catalogue(), {order}).front();
  if (is_finished(state.status))
    fail(ErrorCode::wrong_status, "order {} is finished, and has no route any more",
         cited(state.ref));
  if (state.status == OrderStatus::open)
    fail(ErrorCode::not_routed, "order {} has no route yet", cited(state.ref));
  throw Error(
      ErrorCode::wrong_status,
      fmt::format("order {} is released on a cart, and has no route of its own", cited(state.ref)),
      {{"batch", std::to_string(state.batch)}});
}

Trip order_trip(Operation& operation, OrderId order, const std::string& strategy) {
  if (auto trip = load_order_trip(operation.catalogue(), operation.warehouse(), order, strategy))
    return std::move(*trip);
  throw Error(ErrorCode::not_routed,
              fmt::format("order {} has no {} route yet",
                          cited(order_ref(operation.catalogue(), order)), strategy),
              {{"strategy", strategy}});
}

Trip batch_trip(Operation& operation, std::size_t batch) {
  if (auto trip = load_batch_trip(operation.catalogue(), operation.warehouse(), batch))
    return std::move(*trip);
  refuse_batch(operation.catalogue(), batch);
}

void refuse_batch(Catalogue& catalogue, std::size_t batch) {
  const std::vector<std::size_t> numbers = batch_numbers(catalogue);
  if (numbers.empty()) fail(ErrorCode::not_batched, "there are no batches yet");
  fail(ErrorCode::not_found, "there is no batch {}; they are numbered from {} to {}", batch,
       numbers.front(), numbers.back());
}

}  // namespace leafroute::db

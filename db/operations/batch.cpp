#include <fmt/format.h>

#include <numeric>

#include <algorithm>
#include "base/fail.hpp"
#include "base/limits.hpp"
#include "batching/batching.hpp"
#include "batching/first_batches.hpp"
#include "db/operations/allocating.hpp"
#include "db/operations/checks.hpp"
#include "db/storage/route_store.hpp"
#include "db/storage/staleness.hpp"
#include "db/storage/stock_store.hpp"
#include "db/storage/summaries.hpp"
#include "routing/router_pool.hpp"
#include "stock/stop_order.hpp"
#include "text/wording.hpp"

namespace leafroute {
namespace {

Load checked_limit(const BatchRequest& request) {
  if (!request.capacity && !request.max_orders && !request.max_weight) {
    throw Error(ErrorCode::invalid_request, "say what fits on a cart",
                {{"capacity"}, {"max-orders"}, {"max-weight"}});
  }
  db::require_positive("capacity", request.capacity);
  db::require_within("max-orders", request.max_orders.value_or(1), 1, limits::count);
  db::require_positive("max-weight", request.max_weight);
  return {request.capacity ? to_quantity(*request.capacity) : no_load_limit.items,
          request.max_orders.value_or(no_load_limit.orders),
          request.max_weight.value_or(no_load_limit.weight)};
}

// The orders to be put on carts.
struct Waiting {
  db::OrderIds ids;
  std::vector<CartOrder> orders;
  std::size_t lines = 0;
  std::size_t weighed_lines = 0;

  void add(const db::QueuedOrder& queued, const Skus& skus) {
    ids.push_back(queued.id);
    CartOrder& order = orders.emplace_back(CartOrder{{}, {.orders = 1}});
    locations_of(queued.picks, order.picks);
    for (const PickLine& pick : queued.picks) {
      const auto weight =
          pick.sku == no_sku ? std::nullopt : skus.all().at(to_index(pick.sku)).weight;
      order.load =
          order.load + Load{pick.quantity, 0, weight.value_or(0) * to_units(pick.quantity)};
      weighed_lines += weight ? 1U : 0U;
    }
    lines += queued.picks.size();
  }
};

Waiting load_waiting(db::Operation& operation, db::Allocating& allocating) {
  const Skus skus = db::load_skus(operation.catalogue());
  Waiting waiting;
  allocating.serve_all(allocating.sequence(), [&](const db::QueuedOrders& orders) {
    for (const db::QueuedOrder& order : orders) {
      if (!order.picks.empty()) waiting.add(order, skus);
    }
  });
  return waiting;
}

void check_weights(db::Operation& operation, const Waiting& waiting) {
  if (waiting.weighed_lines == waiting.lines) return;
  if (waiting.weighed_lines == 0)
    fail("a limit on weight needs weights: import an inventory with a weight column");
  operation.warn(
      {fmt::format("{} no weight in the inventory, counted as 0",
                   counted(waiting.lines - waiting.weighed_lines, "line has", "lines have"))});
}

void warn_of_oversize(db::Operation& operation, const Waiting& waiting, const Load& limit) {
  Examples refs;
  for (std::size_t i = 0; i < waiting.orders.size(); ++i) {
    if (!waiting.orders[i].load.within(limit))
      refs.add(db::order_ref(operation.catalogue(), waiting.ids[i]));
  }
  if (refs.count() == 0) return;
  operation.warn({fmt::format("{} larger than a cart, and each gets a trip of its own: {}",
                              counted(refs.count(), "order is", "orders are"), refs.text())});
}

// Stores the batches with their routes, and the two ways of working that they are compared with.
void route_and_store(db::Operation& operation, const Waiting& waiting, const Batches& batches,
                     const Load& limit) {
  const Warehouse floor = operation.warehouse();
  RouterPool pool(floor, "optimal", {.seed = operation.seed()}, operation.threads());
  std::vector<db::PackedRoute> routes;
  const auto route_all = [&](const char* method, const Batches& carts) {
    std::vector<Picks> tours(carts.size());
    for (std::size_t i = 0; i < carts.size(); ++i) gather_picks(waiting.orders, carts[i], tours[i]);
    routes.resize(carts.size());
    pool.route(tours, [&](std::size_t i, Route& route) {
      order_stops_at_each_point(floor, route);
      db::pack(route, routes[i]);
    });
    BatchTotal total{method, carts.size()};
    for (const db::PackedRoute& route : routes) total.distance += route.distance;
    return total;
  };
  std::vector<std::size_t> sequence(waiting.orders.size());
  std::iota(sequence.begin(), sequence.end(), std::size_t{0});
  const std::vector totals = {
      route_all("one at a time", first_come_batches(waiting.orders, sequence, {})),
      route_all("first come first served", first_come_batches(waiting.orders, sequence, limit)),
      route_all("batched", batches)};
  if (!batches.empty())
    db::store_batches(operation.catalogue(), batches, routes, waiting.ids, totals);
}

}  // namespace

BatchResult Database::batch(const BatchRequest& request, const Control& control) {
  const Load limit = checked_limit(request);
  db::require_positive("seconds", request.seconds);
  db::require_within("iterations", request.iterations.value_or(0), 0, limits::count);
  db::check(request.allocation);

  const Stopwatch watch;
  db::Operation operation(*session_, "batch", control, true);
  db::Allocating allocating(operation, request.allocation);
  if (request.seconds)
    allocating.hurry_when([&] { return watch.seconds() > *request.seconds / 2; });
  const Waiting waiting = load_waiting(operation, allocating);
  const std::size_t short_orders = allocating.report_shortages();
  if (request.max_weight) check_weights(operation, waiting);
  warn_of_oversize(operation, waiting, limit);
  db::remove_open_carts(operation.catalogue());
  try {
    const Batches batches = make_batches(
        operation.warehouse(), waiting.orders,
        {.limit = limit,
         .seconds = db::null_unless(request.seconds.has_value(),
                                    std::max(request.seconds.value_or(0) - watch.seconds(), 1e-9)),
         .iterations = request.iterations,
         .seed = operation.seed(),
         .threads = operation.threads(),
         .progress = operation.progress_only("Batching"),
         .interrupted = [&] { return operation.cancelled(); }});
    route_and_store(operation, waiting, batches, limit);
  } catch (const Error& error) {
    if (waiting.orders.empty()) throw;
    const auto largest = std::ranges::max_element(
        waiting.orders, {}, [](const CartOrder& order) { return order.picks.size(); });
    db::blame_large_order(operation, error,
                          waiting.ids[static_cast<std::size_t>(largest - waiting.orders.begin())],
                          largest->picks.size());
  }
  if (operation.cancelled())
    operation.warn({"interrupted; the best batches found so far are stored"});
  return {waiting.orders.size(), short_orders, db::load_batch_summaries(operation.catalogue()),
          db::load_batch_totals(operation.catalogue()), operation.commit()};
}

}  // namespace leafroute

#include <fmt/format.h>

#include <future>
#include <map>
#include <utility>

#include <algorithm>
#include "base/fail.hpp"
#include "base/limits.hpp"
#include "db/operations/allocating.hpp"
#include "db/operations/checks.hpp"
#include "db/operations/class_cost.hpp"
#include "db/operations/selecting.hpp"
#include "db/storage/route_store.hpp"
#include "db/storage/slot_store.hpp"
#include "db/storage/summaries.hpp"
#include "routing/exact/shared_program.hpp"
#include "routing/router_pool.hpp"
#include "routing/search/bounded_search.hpp"
#include "routing/solver.hpp"
#include "stock/stop_order.hpp"
#include "text/wording.hpp"

namespace leafroute {
namespace {

using Strategies = std::vector<std::string>;

void check(const RouterOptions& options) {
  db::require_within("nests", static_cast<std::uint64_t>(options.cuckoo.nests), 1, limits::nests);
  db::require_within("iterations", static_cast<std::uint64_t>(options.cuckoo.iterations), 0,
                     1'000'000);
  db::require_within("step-budget", options.step_budget, 0, 100'000'000);
}

void leave_out_meaningless(Strategies& strategies, db::Operation& operation, bool by_class) {
  std::map<std::string, Strategies> by_obstacle;
  for (const std::string& name : std::exchange(strategies, {})) {
    const std::string obstacle = by_class && !heeds_classes(name)
                                     ? obstacle_to_classes
                                     : strategy_obstacle(name, operation.warehouse());
    (obstacle.empty() ? strategies : by_obstacle[obstacle]).push_back(name);
  }
  for (const auto& [obstacle, names] : by_obstacle)
    operation.warn({fmt::format("left out {}: {}", fmt::join(names, ", "), obstacle)});
}

// Among all strategies, fixed-sequence counts only where there is a sequence.
void settle_sequence(Strategies& strategies, RouterOptions& options, bool all,
                     db::Operation& operation) {
  if (std::ranges::count(strategies, fixed_sequence) == 0) return;
  if (options.sequence.empty()) options.sequence = db::load_bin_sequence(operation.catalogue());
  const std::size_t bins = operation.warehouse().locations().size();
  if (options.sequence.empty() && all) {
    std::erase(strategies, fixed_sequence);
  } else if (options.sequence.empty()) {
    fail(ErrorCode::not_sequenced, "the bins have no sequence yet");
  } else if (options.sequence.size() < bins) {
    operation.warn({fmt::format("{} newer than the sequence, and so last in it",
                                counted(bins - options.sequence.size(), "bin is", "bins are"))});
  }
}

// Some orders on their way from the queue to the writer.
struct Chunk {
  db::QueuedOrders orders;
  std::vector<Picks> stops;
  std::vector<Classes> classes;
  std::vector<db::PackedRoute> routes;  // By order, then by strategy.

  void route(const Warehouse& floor, std::vector<RouterPool>& pools,
             std::optional<db::ClassCost>& class_cost) {
    stops.resize(orders.size());
    for (std::size_t i = 0; i < orders.size(); ++i) locations_of(orders[i].picks, stops[i]);
    routes.resize(orders.size() * pools.size());
    for (std::size_t s = 0; s < pools.size(); ++s) {
      pools[s].route(
          stops,
          [&](std::size_t i, Route& route) {
            if (may_order_stops(pools[s].strategy(), classes[i]))
              order_stops_at_each_point(floor, route);
            db::pack(route, routes[i * pools.size() + s]);
          },
          classes);
    }
    if (class_cost) class_cost->add(stops, classes);
  }
  void store(const Strategies& strategies, db::RouteWriter& writer) const {
    for (std::size_t i = 0; i < routes.size(); ++i)
      writer.add(orders[i / strategies.size()].id, strategies[i % strategies.size()], routes[i]);
  }
};

std::vector<RouterPool> pools_for(const Strategies& strategies, RouterOptions options,
                                  db::Operation& operation) {
  options.seed = operation.seed();
  std::vector<RouterPool> pools;
  pools.reserve(strategies.size());
  for (const std::string& strategy : strategies)
    pools.emplace_back(operation.warehouse(), strategy, options, operation.threads());
  return pools;
}

}  // namespace

RouteResult Database::route(const RouteRequest& request, const Control& control) {
  Strategies strategies = db::checked_strategies(request.strategies);
  check(request.router);
  db::check(request.allocation);

  db::Operation operation(*session_, "route", control, true);
  db::Catalogue& catalogue = operation.catalogue();
  RouterOptions options = request.router;
  settle_sequence(strategies, options, db::names_all(request.strategies), operation);
  if (db::names_all(request.strategies))
    leave_out_meaningless(strategies, operation, request.allocation.by_class);
  for (const std::string& name : strategies) {
    if (request.allocation.by_class && !heeds_classes(name))
      fail("the strategy {} does not apply here: {}", name, obstacle_to_classes);
  }
  const db::OrderIds only = db::checked_orders(catalogue, request.orders);
  for (const db::OrderState& order : db::load_states(catalogue, only)) {
    if (order.status != OrderStatus::open) db::refuse_status(order, "routed");
  }
  db::Allocating allocating(operation, request.allocation, request.router.vector_lanes);
  if (!only.empty()) allocating.serve_through(only);
  db::OrderQueue queue(catalogue, operation.warehouse(),
                       only.empty() ? allocating.sequence() : only);
  std::vector<RouterPool> pools = pools_for(strategies, options, operation);
  db::RouteWriter writer(catalogue, strategies, only);
  const Warehouse floor = operation.warehouse();
  const auto launch = operation.threads() > 1 ? std::launch::async : std::launch::deferred;
  std::future<exact::SharedProgram> compiling;
  const auto load = [&](Chunk& chunk) {
    queue.next(chunk.orders);
    // A wide floor that will be needed is compiled while bins are chosen.
    const auto is_large = [](const db::QueuedOrder& order) {
      return order.lines.size() > BoundedSearch::most_exact_stops;
    };
    if (!compiling.valid() && std::ranges::count(strategies, "optimal") > 0 &&
        std::ranges::any_of(chunk.orders, is_large))
      compiling = std::async(launch, exact::shared_program, floor, request.router.step_budget);
    allocating.serve(chunk.orders);
    chunk.classes.resize(chunk.orders.size());
    for (std::size_t i = 0; i < chunk.orders.size(); ++i)
      allocating.classes_of(chunk.orders[i].picks, chunk.classes[i]);
  };

  // While one chunk is routed, this thread stores the last one and allocates the next.
  const Progress progress = operation.progress("Routing");
  std::optional<db::ClassCost> class_cost;
  if (allocating.by_class()) class_cost.emplace(operation);
  Chunk routing;
  Chunk other;
  for (load(routing); !routing.orders.empty(); std::swap(routing, other)) {
    const std::size_t done = queue.done();
    auto routed = std::async(launch, [&] { routing.route(floor, pools, class_cost); });
    other.store(strategies, writer);
    load(other);
    try {
      routed.get();
    } catch (const Error& error) {
      const auto& largest = *std::ranges::max_element(
          routing.orders, {}, [](const auto& order) { return order.picks.size(); });
      db::blame_large_order(operation, error, largest.id, largest.picks.size());
    }
    progress(done, queue.total());
  }
  other.store(strategies, writer);
  return {queue.total(),
          allocating.report_shortages(),
          db::load_strategy_totals(catalogue),
          db::load_order_results(catalogue, only),
          operation.commit(),
          db::saving_of(class_cost)};
}

}  // namespace leafroute

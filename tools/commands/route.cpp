#include <future>

#include "commands/shared.hpp"
#include "db/storage/order_queue.hpp"
#include "db/storage/route_store.hpp"
#include "routing/router_pool.hpp"
#include "text/escape.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

RouterOptions router_options_of(const Arguments& arguments) {
  return {.seed = seed_of(arguments),
          .cuckoo = {.nests = static_cast<int>(arguments.whole("--nests", 1, 10'000)),
                     .abandon_rate = arguments.number("--abandon-rate"),
                     .iterations = static_cast<int>(arguments.whole("--iterations", 0, 1'000'000)),
                     .polish = !arguments.has("--no-polish"),
                     .record_convergence = arguments.has("--convergence")},
          .vector_lanes = !arguments.has("--scalar"),
          .step_budget = arguments.whole("--step-budget", 0, 100'000'000)};
}

void leave_out_meaningless(std::vector<std::string>& strategies, const Warehouse& warehouse) {
  std::map<std::string, std::vector<std::string>> by_obstacle;
  for (const std::string& name : std::exchange(strategies, {})) {
    const std::string obstacle = strategy_obstacle(name, warehouse);
    (obstacle.empty() ? strategies : by_obstacle[obstacle]).push_back(name);
  }
  for (const auto& [obstacle, names] : by_obstacle)
    warn(fmt::format("left out {}: {}", fmt::join(names, ", "), obstacle));
}

// Some orders on their way from the queue to the writer.
struct Chunk {
  db::OrderIds ids;
  std::vector<Picks> orders;
  std::vector<db::PackedRoute> routes;  // By order, then by strategy.

  void load(db::OrderQueue& queue) {
    ids = queue.next() ? queue.ids() : db::OrderIds();
    orders.resize(ids.size());
    for (std::size_t i = 0; i < orders.size(); ++i) locations_of(queue.picks()[i], orders[i]);
  }
  void route(std::vector<RouterPool>& pools) {
    routes.resize(orders.size() * pools.size());
    for (std::size_t s = 0; s < pools.size(); ++s) {
      pools[s].route(orders, [&](std::size_t i, const Route& route) {
        db::pack(route, routes[i * pools.size() + s]);
      });
    }
  }
  void store(const std::vector<std::string>& strategies, db::RouteWriter& writer) const {
    for (std::size_t i = 0; i < routes.size(); ++i)
      writer.add(ids[i / strategies.size()], strategies[i % strategies.size()], routes[i]);
  }
};

// While one chunk is routed, this thread stores the last one and loads the next.
void route_queue(db::OrderQueue& queue, const std::vector<std::string>& strategies,
                 std::vector<RouterPool>& pools, std::size_t threads, db::RouteWriter& writer) {
  const Progress progress = progress_line("Routing");
  Chunk routing;
  Chunk other;
  for (routing.load(queue); !routing.ids.empty(); std::swap(routing, other)) {
    const std::size_t done = queue.done();
    auto routed = std::async(threads > 1 ? std::launch::async : std::launch::deferred,
                             [&] { routing.route(pools); });
    other.store(strategies, writer);
    other.load(queue);
    routed.get();
    progress(done, queue.total());
  }
  other.store(strategies, writer);
}

Table results_of(const Arguments& arguments, db::Catalogue& catalogue) {
  std::vector<std::string> refs = arguments.all("--order");
  if (refs.empty()) return db::summary(catalogue, "strategies");
  for (std::string& ref : refs) ref = json_string(ref);
  return db::summary(catalogue, "routes_of", fmt::format("[{}]", fmt::join(refs, ",")));
}

void run_route(const Arguments& arguments) {
  std::vector<std::string> strategies = strategies_of(arguments);
  const RouterOptions options = router_options_of(arguments);
  const std::size_t threads = threads_of(arguments);
  db::Catalogue catalogue = open_to_write(arguments);
  const Stopwatch watch;
  const Warehouse warehouse = db::load_warehouse(catalogue);
  if (wants_all_strategies(arguments)) leave_out_meaningless(strategies, warehouse);
  std::vector<RouterPool> pools;
  pools.reserve(strategies.size());
  for (const std::string& strategy : strategies)
    pools.emplace_back(warehouse, strategy, options, threads);
  const db::OrderIds only = db::find_orders(catalogue, arguments.all("--order"));
  db::OrderQueue queue(catalogue, warehouse, allocation_of(arguments, catalogue), only);
  db::RouteWriter writer(catalogue, strategies, only);
  route_queue(queue, strategies, pools, threads, writer);
  const Table results = results_of(arguments, catalogue);
  catalogue.commit();

  const Output output(arguments);
  output.say(
      fmt::format("Routed {} in {:.2f} s.", counted(queue.total(), "order"), watch.seconds()));
  output.table(results);
  warn_of_shortages(queue.short_orders());
}

}  // namespace

Command route_command() {
  const Options own = {
      {"--order", "ORDER", "Route only this order", "", Option::Times::repeated},
      {"--nests", "N", "Composite: nests of the cuckoo search", "100"},
      {"--abandon-rate", "X", "Composite: the share of nests rebuilt in each iteration", "0.25"},
      {"--iterations", "N", "Composite: iterations", "500"},
      {"--no-polish", "", "Composite: use no local search"},
      {"--convergence", "", "Composite: store the curve in route_convergence"},
      {"--scalar", "", "Optimal: use no vector instructions; the routes are the same"},
      {"--step-budget", "N", "Optimal: the largest exact program",
       std::to_string(RouterOptions().step_budget)}};
  return {"route",
          "Compute and store each order's route",
          "It first allocates the orders that are not yet allocated. A route replaces the last one "
          "by the same strategy. The table "
          "sums up all stored routes, with what optimal saves against each other strategy.",
          "leafroute route site.db --strategy optimal,s-shape,return",
          database_option() + strategy_option("One or several, with commas", "optimal") + own +
              allocation_options() + search_options() + format_options() + wait_option(),
          run_route};
}

}  // namespace leafroute::cli

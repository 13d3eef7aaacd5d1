#include "experiments/study.hpp"

#include <algorithm>
#include <leafroute/layout.hpp>
#include <map>

#include "base/stopwatch.hpp"
#include "routing/router_pool.hpp"

namespace leafroute {
namespace {

// Those that sort the picks say more about a site's codes than about its layout.
std::vector<std::string> studied_strategies(const Warehouse& warehouse) {
  std::vector<std::string> names = applicable_strategies(warehouse);
  std::erase_if(
      names, [](const std::string& name) { return name == "by-code" || name == "fixed-sequence"; });
  return names;
}

// One order at a time on one thread, so that each time is that order's own.
std::vector<Trial> run_trials(const Warehouse& warehouse, const std::vector<Picks>& orders,
                              const RouterOptions& options) {
  std::vector<Trial> trials;
  for (const std::string& strategy : studied_strategies(warehouse)) {
    Router router(warehouse, strategy, options);
    std::map<std::size_t, std::size_t> seen;
    for (const Picks& order : orders) {
      const Stopwatch watch;
      const double distance = router.route(order).distance;
      trials.push_back({order.size(), ++seen[order.size()], strategy, distance, watch.seconds()});
    }
  }
  return trials;
}

std::vector<Convergence> record_convergence(const Warehouse& warehouse,
                                            const std::vector<Picks>& orders, std::uint64_t seed) {
  std::vector<Convergence> curves;
  for (const bool polish : {false, true}) {
    Router router(warehouse, "composite",
                  {.seed = seed, .cuckoo = {.polish = polish, .record_convergence = true}});
    for (const Picks& order : orders)
      curves.push_back({order.size(), polish, router.route(order).convergence});
  }
  return curves;
}

// As in the paper: ten orders of each size, all drawn from one pool of 100 random locations.
std::vector<Picks> pooled_orders(const Warehouse& warehouse, std::uint64_t seed) {
  Random random(mix(seed, 10));
  const std::size_t pool_size = std::min<std::size_t>(100, warehouse.locations().size());
  Demand pool(Demand(warehouse, StoragePolicy::random).order(pool_size, random));
  std::vector<Picks> orders;
  for (std::size_t picks = 10; picks <= std::min<std::size_t>(40, pool_size); picks += 10) {
    for (int order = 0; order < 10; ++order) orders.push_back(pool.order(picks, random));
  }
  return orders;
}

}  // namespace

Study run_study(const Warehouse& warehouse, const PublishedOrders& published,
                CurveSettings settings) {
  const Warehouse reference = make_warehouse({});
  std::vector<Picks> orders;
  for (const auto& codes : published) {
    Picks& order = orders.emplace_back();
    for (const std::string& code : codes) order.push_back(reference.at(code));
  }
  settings.strategies = studied_strategies(warehouse);
  return {run_trials(reference, orders, {.seed = settings.seed}),
          record_convergence(reference, orders, settings.seed),
          run_trials(warehouse, pooled_orders(warehouse, settings.seed), {.seed = settings.seed}),
          measure_curves(warehouse, StoragePolicy::random, settings)};
}

}  // namespace leafroute

#include "db/operations/rerouting.hpp"

#include <algorithm>
#include <cassert>
#include "db/storage/allocation_store.hpp"
#include "db/storage/slot_store.hpp"
#include "routing/router_pool.hpp"
#include "routing/solver.hpp"
#include "stock/stop_order.hpp"

namespace leafroute::db {

void route_again(Operation& operation, Allocating& allocating, const RoutedOrders& before) {
  const Warehouse floor = operation.warehouse();
  RoutedOrders now = load_open_routes(operation.catalogue());
  for (const auto& entry : before) {
    const std::string& strategy = entry.first;
    OrderIds lost;
    std::ranges::set_difference(entry.second, now[strategy], std::back_inserter(lost));
    if (lost.empty() || (allocating.by_class() && !heeds_classes(strategy))) continue;

    std::vector<Picks> stops;
    std::vector<Classes> classes;
    for_each_plan(operation.catalogue(), lost, [&](const Plan& plan) {
      locations_of(plan.allocation.picks, stops.emplace_back());
      allocating.classes_of(plan.allocation.picks, classes.emplace_back());
    });
    assert(stops.size() == lost.size());
    std::vector<PackedRoute> routes(stops.size());
    RouterPool(floor, strategy,
               {.seed = operation.seed(), .sequence = load_bin_sequence(operation.catalogue())},
               operation.threads())
        .route(
            stops,
            [&](std::size_t i, Route& route) {
              if (may_order_stops(strategy, classes[i])) order_stops_at_each_point(floor, route);
              pack(route, routes[i]);
            },
            classes);
    RouteWriter writer(operation.catalogue(), {strategy}, lost);
    for (std::size_t i = 0; i < lost.size(); ++i) writer.add(lost[i], strategy, routes[i]);
  }
}

}  // namespace leafroute::db

#include <fmt/format.h>
#include "base/stopwatch.hpp"
#include "commands/shared.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

RouterOptions router_options_of(const Arguments& arguments) {
  return {.cuckoo = {.nests = static_cast<int>(arguments.whole("--nests")),
                     .abandon_rate = arguments.number("--abandon-rate"),
                     .iterations = static_cast<int>(arguments.whole("--iterations")),
                     .polish = !arguments.has("--no-polish"),
                     .record_convergence = arguments.has("--convergence")},
          .vector_lanes = !arguments.has("--scalar"),
          .step_budget = arguments.whole("--step-budget")};
}

Table rows_of(const std::vector<StrategyTotal>& totals) {
  Table table{{"strategy", "orders", "proven", "total_distance", "mean_distance",
               "saved_by_optimal", "saved_percent", "hours"}};
  for (const StrategyTotal& total : totals) {
    table.rows.push_back({total.strategy, count_value(total.orders), count_value(total.proven),
                          rounded_value(total.distance, 2),
                          rounded_value(total.distance / static_cast<double>(total.orders), 2)});
    append(table.rows.back(), total.saved_by_optimal);
    table.rows.back().push_back(rounded_value(total.seconds / 3600, 2));
  }
  return table;
}

Table rows_of(const std::vector<OrderResult>& routes) {
  Table table{{"order_ref", "strategy", "stops", "distance", "proven_optimal", "lower_bound",
               "seconds", "bins_proven"}};
  for (const OrderResult& route : routes) {
    table.rows.push_back({route.order, route.strategy, count_value(route.stops), route.distance,
                          count_value(route.proven_optimal ? 1 : 0), real_value(route.lower_bound),
                          rounded_value(route.seconds, 1), count_value(route.bins_proven ? 1 : 0)});
  }
  return table;
}

void run_route(const Arguments& arguments) {
  const RouteRequest request{arguments.list("--strategy"), arguments.all("--order"),
                             allocation_of(arguments), router_options_of(arguments)};
  const Stopwatch watch;
  const RouteResult result = open_database(arguments).route(request, control_of(arguments));

  const Output output(arguments);
  output.say(
      fmt::format("Routed {} in {:.2f} s.", counted(result.orders, "order"), watch.seconds()));
  output.table(request.orders.empty() ? rows_of(result.totals) : rows_of(result.routes));
  say_class_cost(output, result.class_cost);
}

}  // namespace

Command route_command() {
  const RouterOptions usual;
  const Options own = {
      {"--order", "ORDER", "Route only this order", "", Option::Times::repeated},
      {"--nests", "N", "Composite: nests of the cuckoo search", shown(usual.cuckoo.nests)},
      {"--abandon-rate", "X", "Composite: the share of nests rebuilt in each iteration",
       shown(usual.cuckoo.abandon_rate)},
      {"--iterations", "N", "Composite: iterations", shown(usual.cuckoo.iterations)},
      {"--no-polish", "", "Composite: use no local search"},
      {"--convergence", "", "Composite: store the curve in route_convergence"},
      {"--scalar", "", "Use no vector instructions; the bins and routes are the same"},
      {"--step-budget", "N", "Optimal: the largest exact program", shown(usual.step_budget)}};
  return {"route",
          "Compute and store each order's route",
          "It first allocates the orders that are not yet allocated. A route replaces the last one "
          "by the same strategy. The table "
          "sums up all stored routes, with what optimal saves against each other strategy.",
          "leafroute route site.db --strategy optimal,s-shape,return",
          database_option() +
              strategy_option("One or several, with commas", shown(RouteRequest().strategies)) +
              own + allocation_options() + search_options() + format_options() + wait_option(),
          run_route};
}

}  // namespace leafroute::cli

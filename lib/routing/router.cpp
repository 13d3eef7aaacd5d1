#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <leafroute/router.hpp>

#include "base/fail.hpp"
#include "routing/rules/sweep.hpp"
#include "routing/solver.hpp"

namespace leafroute {
namespace {

std::string no_obstacle(const Warehouse& /*warehouse*/) { return ""; }

struct StrategyEntry {
  std::string_view name;
  std::unique_ptr<Solver> (*make)(const Warehouse&, const RouterOptions&);
  std::string (*obstacle)(const Warehouse&);
};

constexpr std::array<StrategyEntry, 6> strategy_table = {{
    {"optimal", make_optimal, no_obstacle},
    {"composite", make_composite, no_obstacle},
    {"s-shape", make_s_shape, obstacle_to_crossing},
    {"return", make_return, obstacle_to_sweeping},
    {"midpoint", make_midpoint, obstacle_to_crossing},
    {"largest-gap", make_largest_gap, obstacle_to_crossing},
}};

const StrategyEntry& strategy_entry(std::string_view name) {
  const auto* found = std::ranges::find(strategy_table, name, &StrategyEntry::name);
  if (found != strategy_table.end()) return *found;
  fail("unknown strategy '{}'; choose from {}", name, fmt::join(strategy_names(), ", "));
}

}  // namespace

std::vector<std::string> strategy_names() {
  std::vector<std::string> names(strategy_table.size());
  std::ranges::transform(strategy_table, names.begin(), &StrategyEntry::name);
  return names;
}

std::string strategy_obstacle(std::string_view strategy, const Warehouse& warehouse) {
  return strategy_entry(strategy).obstacle(warehouse);
}

Router::Router(const Warehouse& warehouse, std::string_view strategy, const RouterOptions& options)
    : location_count_(warehouse.locations().size()) {
  const std::string obstacle = strategy_obstacle(strategy, warehouse);
  if (!obstacle.empty()) fail("the strategy {} does not apply here: {}", strategy, obstacle);
  solver_ = strategy_entry(strategy).make(warehouse, options);
}

Router::Router(const Router& other)
    : location_count_(other.location_count_), solver_(other.solver_->clone()) {}
Router::Router(Router&& other) noexcept = default;
Router& Router::operator=(const Router& other) { return *this = Router(other); }
Router& Router::operator=(Router&& other) noexcept = default;
Router::~Router() = default;

Route Router::route(const Picks& picks) {
  Route result;
  route({&picks, 1}, {&result, 1});
  return result;
}

void Router::route(std::span<const Picks> orders, std::span<Route> routes) {
  if (orders.size() != routes.size())
    fail("{} orders need as many routes, not {}", orders.size(), routes.size());
  for (const Picks& picks : orders) {
    for (const LocationId pick : picks) {
      if (to_index(pick) >= location_count_)
        fail("there is no location with the id {}", to_index(pick));
    }
  }
  solver_->solve(orders, routes);
}

}  // namespace leafroute

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <leafroute/router.hpp>

#include "base/fail.hpp"
#include "routing/rules/sweep.hpp"
#include "routing/solver.hpp"
#include "warehouse/aisle_graph.hpp"

namespace leafroute {
namespace {

std::string no_obstacle(const Warehouse& /*warehouse*/) { return ""; }

std::string obstacle_to_reversing(const Warehouse& warehouse) {
  return warehouse.graph().has_one_way() ? "it takes no heed of one-way aisles" : "";
}

struct StrategyEntry {
  std::string_view name;
  std::unique_ptr<Solver> (*make)(const Warehouse&, const RouterOptions&);
  std::string (*obstacle)(const Warehouse&);
  bool heeds_classes = false;
};

constexpr std::array<StrategyEntry, 8> strategy_table = {{
    {"optimal", make_optimal, no_obstacle, true},
    {"composite", make_composite, obstacle_to_reversing},
    {"s-shape", make_s_shape, obstacle_to_crossing},
    {"return", make_return, obstacle_to_sweeping},
    {"midpoint", make_midpoint, obstacle_to_crossing},
    {"largest-gap", make_largest_gap, obstacle_to_crossing},
    {"by-code", make_by_code, no_obstacle, true},
    {fixed_sequence, make_fixed_sequence, no_obstacle, true},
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

bool heeds_classes(std::string_view strategy) { return strategy_entry(strategy).heeds_classes; }

Router::Router(const Warehouse& warehouse, std::string_view strategy, const RouterOptions& options)
    : warehouse_(warehouse) {
  const std::string obstacle = strategy_obstacle(strategy, warehouse);
  if (!obstacle.empty()) fail("the strategy {} does not apply here: {}", strategy, obstacle);
  solver_ = strategy_entry(strategy).make(warehouse, options);
}

Router::Router(const Router& other)
    : warehouse_(other.warehouse_), solver_(other.solver_->clone()) {}
Router::Router(Router&& other) noexcept = default;
Router& Router::operator=(const Router& other) { return *this = Router(other); }
Router& Router::operator=(Router&& other) noexcept = default;
Router::~Router() = default;

Route Router::route(const Picks& picks) {
  Route result;
  route({&picks, 1}, {&result, 1});
  return result;
}

Route Router::route(const Picks& picks, const Classes& classes) {
  Route result;
  route({&picks, 1}, {&classes, 1}, {&result, 1});
  return result;
}

void Router::route(std::span<const Picks> orders, std::span<Route> routes) {
  route(orders, {}, routes);
}

void Router::route(std::span<const Picks> orders, std::span<const Classes> classes,
                   std::span<Route> routes) {
  if (orders.size() != routes.size())
    fail("{} orders need as many routes, not {}", orders.size(), routes.size());
  const auto fits = [](const Picks& picks, const Classes& own) {
    return own.empty() || own.size() == picks.size();
  };
  if (!classes.empty() && !std::ranges::equal(orders, classes, fits))
    fail("an order's classes must be as many as its picks");

  const std::size_t locations = warehouse_.locations().size();
  const bool closures = warehouse_.graph().has_closure();
  for (const Picks& picks : orders) {
    for (const LocationId pick : picks) {
      if (to_index(pick) >= locations) fail("there is no location with the id {}", to_index(pick));
      if (closures && !warehouse_.can_reach(pick))
        fail("a closed aisle keeps pickers from '{}'", warehouse_.location(pick).code);
    }
  }
  if (std::ranges::all_of(classes, &Classes::empty)) {
    solver_->solve(orders, routes);
  } else {
    solver_->solve_by_class(orders, classes, routes);
  }
}

}  // namespace leafroute

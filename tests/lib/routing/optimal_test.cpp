#include <gmock/gmock.h>

#include <leafroute/router.hpp>

#include "experiments/demand.hpp"
#include "routing/router_pool.hpp"
#include "support/floors.hpp"
#include "support/oracle.hpp"

namespace leafroute::test {
namespace {

// The engine rounds lengths for its search, so it may miss the shortest by a few of its units.
constexpr double rounding = 1e-4;

void expect_shortest(const Warehouse& floor, std::size_t orders, Random& random,
                     const RouterOptions& options = {}) {
  std::vector<Picks> picks(orders);
  for (Picks& order : picks) order = random_picks(floor, random.below(9), random);
  std::vector<Route> routes(orders);
  Router(floor, "optimal", options).route(picks, routes);
  for (std::size_t i = 0; i < orders; ++i) {
    ASSERT_EQ(fault_in(floor, picks[i], routes[i]), "");
    ASSERT_NEAR(routes[i].distance, shortest_tour(floor, picks[i]), rounding);
    ASSERT_TRUE(routes[i].proven_optimal);
    ASSERT_EQ(routes[i].lower_bound, routes[i].distance);
  }
}

Warehouse with_some_bins(const Layout& layout, Random& random) {
  std::vector<Bin> bins;
  while (layout.name == "custom" && bins.size() < 60) {
    bins.push_back({std::to_string(bins.size()), {40 * random.unit(), 30 * random.unit()}});
  }
  return bins.empty() ? make_warehouse(layout) : with_bins(make_warehouse(layout), bins);
}

class EveryLayout : public testing::TestWithParam<std::string> {};

}  // namespace

TEST(Optimal, EqualsHeldKarpOnRandomGraphs) {
  for (std::uint64_t seed = 0; seed < 300 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    expect_shortest(random_graph(random), 8, random);
  }
}

TEST(Optimal, EqualsHeldKarpUpTo14DistinctPicks) {
  Random random(1);
  for (const std::string& name : layout_names()) {
    const Warehouse floor = with_some_bins(random_layout(name, random), random);
    Router router(floor);
    Demand demand(floor, StoragePolicy::random);
    for (const std::size_t count : {10U, 12U, 14U}) {
      const Picks picks = demand.order(count, random);
      EXPECT_NEAR(router.route(picks).distance, shortest_tour(floor, picks), rounding) << name;
    }
  }
}

TEST_P(EveryLayout, OptimalEqualsHeldKarpWithAndWithoutAnEndPoint) {
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Layout layout = random_layout(GetParam(), random);
    if (seed % 2 == 1) layout.end = Point{25 * random.unit(), 25 * random.unit()};
    expect_shortest(with_some_bins(layout, random), 20, random);
  }
}

TEST_P(EveryLayout, EveryStrategyGivesARealWalkNoShorterThanOptimal) {
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    Random random(seed);
    Layout layout = random_layout(GetParam(), random);
    if (seed % 3 == 2) layout.end = Point{25 * random.unit(), 25 * random.unit()};
    const Warehouse floor = with_some_bins(layout, random);
    Router optimal(floor);
    for (const std::string& strategy : applicable_strategies(floor)) {
      SCOPED_TRACE(strategy + " " + std::to_string(seed));
      Router router(floor, strategy, {.cuckoo = {.nests = 5, .iterations = 10}});
      for (const std::size_t count : {0U, 1U, 2U, 3U, 5U, 9U, 20U, 60U}) {
        const Picks picks = random_picks(floor, count, random);
        const Route route = router.route(picks);
        ASSERT_EQ(fault_in(floor, picks, route), "");
        ASSERT_GE(route.distance, optimal.route(picks).distance - rounding);
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Routing, EveryLayout, testing::ValuesIn(layout_names()));

TEST(Optimal, RoutesDoNotDependOnLanesThreadsOrNeighbours) {
  const Warehouse floor = make_warehouse({});
  Random random(1);
  std::vector<Picks> orders(101);
  for (Picks& order : orders) order = random_picks(floor, random.below(120), random);
  std::vector<Route> routes(orders.size());
  RouterPool(floor, "optimal", {}, 3).route(orders, [&](std::size_t i, const Route& route) {
    routes[i] = route;
  });

  Router scalar(floor, "optimal", {.vector_lanes = false});
  Router lone(floor);
  for (std::size_t i = 0; i < orders.size(); ++i) {
    ASSERT_EQ(fault_in(floor, orders[i], routes[i]), "");
    random.shuffle(orders[i]);
    ASSERT_TRUE(scalar.route(orders[i]) == routes[i]) << i;
    ASSERT_TRUE(lone.route(orders[i]) == routes[i]) << i;
  }
}

TEST(Optimal, NoCostOverflowsWhenEveryLocationIsPicked) {
  const Warehouse floor =
      make_warehouse({.name = "rectangular",
                      .dimensions = {.aisle_width = 1e5, .shelf_width = 1e5},
                      .rectangular = {.aisles = 6, .cross_aisles = 1, .bays = 20, .io_aisle = 1}});
  Picks all;
  while (all.size() < floor.locations().size()) all.push_back(to_id<LocationId>(all.size()));
  EXPECT_NEAR(Router(floor).route(all).distance, 2 * (5 * 2e5 + 6 * (0.5e5 + 19.5 * 0.5e5)), 1e-3);
}

TEST(WideFloor, SmallOrdersAreStillSolvedWithProof) {
  for (std::uint64_t seed = 0; seed < 60 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    expect_shortest(random_graph(random), 5, random, {.step_budget = 0});
  }
}

TEST(WideFloor, SearchComesCloseAndItsBoundHolds) {
  std::size_t unproven = 0;
  for (const bool open : {false, true}) {
    Layout layout{.name = "rectangular",
                  .rectangular = {.aisles = 12, .cross_aisles = 4, .bays = 30}};
    if (open) layout.end = Point{46, 20};
    const Warehouse floor = make_warehouse(layout);
    Router exact(floor);
    Router search(floor, "optimal", {.step_budget = 0});
    Random random(2);
    for (std::size_t count = 15; count < 75; count += 5) {
      const Picks picks = random_picks(floor, count, random);
      const double shortest = exact.route(picks).distance;
      const Route route = search.route(picks);
      EXPECT_EQ(fault_in(floor, picks, route), "");
      EXPECT_LE(route.distance, 1.02 * shortest);
      EXPECT_THAT(route.lower_bound,
                  testing::AllOf(testing::Le(shortest + 1e-6), testing::Gt(0.85 * shortest)));
      EXPECT_TRUE(!route.proven_optimal || route.distance < shortest + rounding) << "a false proof";
      unproven += route.proven_optimal ? 0 : 1;
    }
  }
  EXPECT_GT(unproven, 0);
  EXPECT_LT(unproven, 24);
}

TEST(WideFloor, IsRoutedAndNotRefused) {
  const Warehouse floor = grid(30, 60, 25);
  Random random(3);
  const Picks picks = random_picks(floor, 40, random);
  const Route route = Router(floor).route(picks);
  EXPECT_EQ(fault_in(floor, picks, route), "");
  EXPECT_GT(route.lower_bound, 0);
}

TEST(Router, RefusesWhatItCannotRoute) {
  const Warehouse floor = grid(2, 2, 1);
  EXPECT_THAT(error_of([&] { Router(floor, "zigzag"); }),
              testing::HasSubstr("choose from optimal"));
  EXPECT_THAT(error_of([&] { Router(floor, "s-shape"); }), testing::HasSubstr("does not apply"));
  EXPECT_THAT(error_of([&] { Router(floor).route({LocationId{4}}); }),
              testing::HasSubstr("no location"));
}

}  // namespace leafroute::test

#include <gtest/gtest.h>

#include <leafroute/router.hpp>

#include "allocation/bin_chooser.hpp"
#include "routing/router_pool.hpp"
#include "routing/search/directed_search.hpp"
#include "routing/solver.hpp"
#include "support/bin_problems.hpp"
#include "support/floors.hpp"
#include "support/oracle.hpp"

namespace leafroute::test {
namespace {

// With lifts, and as many directions and closures as leave it whole. Only bins in reach stay.
Warehouse random_real_floor(Random& random) {
  FloorPlan plan = random_graph(random).plan();
  for (std::size_t node = 0; node < plan.nodes.size(); ++node)
    plan.node_floors.push_back(static_cast<int>(random.below(2)));
  const std::size_t kinds = random.between(1, 3);
  for (const auto change : {&Segment::one_way, &Segment::closed}) {
    for (Segment& segment : plan.segments) {
      segment.*change = change == &Segment::one_way ? kinds != 2 && random.below(2) == 0
                                                    : kinds > 1 && random.below(6) == 0;
      if (error_of([&] { return Warehouse(plan); }) != "no error") segment.*change = false;
    }
  }
  const Warehouse floor(plan);
  std::erase_if(plan.locations,
                [&](const Location& bin) { return !floor.can_reach(floor.at(bin.code)); });
  return Warehouse(plan);
}

Classes random_classes(std::size_t count, Random& random) {
  Classes classes(random.below(2) == 0 ? count : 0);
  for (int& one : classes) one = static_cast<int>(random.below(3));
  return classes;
}

}  // namespace

TEST(RealFloors, SmallOrdersMatchTheDirectedOracleAndEveryStrategyKeepsTheRules) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Warehouse floor = random_real_floor(random);
    if (floor.locations().empty()) continue;
    const Picks picks = random_picks(floor, random.below(11), random);
    const Classes classes = random_classes(picks.size(), random);
    const double best = shortest_tour(floor, picks, classes);
    for (const std::string& strategy : applicable_strategies(floor)) {
      if (!classes.empty() && !heeds_classes(strategy)) continue;
      const Route route =
          Router(floor, strategy, {.cuckoo = {.nests = 3, .iterations = 2}}).route(picks, classes);
      ASSERT_EQ(fault_in(floor, picks, route, classes), "") << strategy;
      ASSERT_GE(route.distance, best - 1e-9);
      ASSERT_TRUE(strategy != "optimal" || (route.proven_optimal && route.distance < best + 1e-4));
    }
  }
}

TEST(RealFloors, TheChoiceOfBinsMatchesBruteForce) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const Warehouse floor = random_real_floor(random);
    if (floor.locations().empty()) continue;
    const BinProblem problem = random_bin_problem(floor, 3, random, random.between(1, 3));
    BinChoice choice;
    BinChooser chooser(floor, {});
    chooser.add(problem, choice);
    chooser.finish();
    EXPECT_TRUE(choice.proven) << seed;
    EXPECT_NEAR(walk_of(floor, problem, choice), best_walk(floor, problem), 1e-4) << seed;
  }
}

TEST(RealFloors, TheSearchIsNearTheShortestAndItsBoundBelow) {
  double excess = 0;
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    Random random(seed);
    const Warehouse floor = make_warehouse(
        {.name = "rectangular",
         .rectangular = {.aisles = 9, .cross_aisles = 3, .bays = 12, .one_way = seed % 2 == 0}});
    const Picks picks = random_picks(floor, 11, random);
    const Classes classes = random_classes(picks.size(), random);
    Visits visits;
    list_visits(picks, classes, visits);
    LegTable table;
    GraphLegs(floor).fill(visits, table);
    const double best = shortest_tour(floor, picks, classes);
    const double found = table.length(search_directed(table, random));
    EXPECT_LE(directed_bound(table, found), best + 1e-9);
    EXPECT_GT(directed_bound(table, found), 0.8 * best);
    excess += found / best - 1;

    const Picks many = random_picks(floor, 60, random);
    const Classes theirs = random_classes(many.size(), random);
    EXPECT_EQ(fault_in(floor, many, Router(floor).route(many, theirs), theirs), "");
  }
  EXPECT_NEAR(excess / 30, 0, 0.003);
}

}  // namespace leafroute::test

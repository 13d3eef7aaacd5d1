#include <gtest/gtest.h>

#include <leafroute/router.hpp>

#include "routing/router_pool.hpp"
#include "support/floors.hpp"
#include "support/oracle.hpp"

namespace leafroute::test {

TEST(Composite, ItsCurveFallsToTheLengthOfItsWalk) {
  const Warehouse floor = make_warehouse({});
  Random random(1);
  const Picks picks = random_picks(floor, 25, random);
  for (const bool polish : {true, false}) {
    const Route route =
        Router(floor, "composite",
               {.cuckoo = {.iterations = 60, .polish = polish, .record_convergence = true}})
            .route(picks);
    ASSERT_EQ(route.convergence.size(), 61);
    EXPECT_TRUE(std::is_sorted(route.convergence.rbegin(), route.convergence.rend()));
    EXPECT_LT(route.convergence.back(), 0.8 * route.convergence.front());
    EXPECT_NEAR(route.convergence.back(), route.distance, 1e-6);
    EXPECT_FALSE(route.proven_optimal);
  }
}

TEST(Composite, DependsOnTheSeedAndNotOnTheThreads) {
  const Warehouse floor = grid(8, 20);
  Random random(2);
  std::vector<Picks> orders(40);
  for (Picks& order : orders) order = random_picks(floor, 20, random);
  const auto lengths = [&](std::uint64_t seed, std::size_t threads) {
    return RouterPool(floor, "composite", {seed, {.nests = 4, .iterations = 5, .polish = false}},
                      threads)
        .distances(orders);
  };
  EXPECT_EQ(lengths(1, 1), lengths(1, 3));
  EXPECT_NE(lengths(1, 1), lengths(2, 1));
}

TEST(Composite, SearchesOverGraphDistancesOffTheLeaf) {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    Random random(seed);
    const Warehouse floor = random_graph(random);
    const Picks picks = random_picks(floor, 7, random);
    const Route route = Router(floor, "composite", {.cuckoo = {.iterations = 50}}).route(picks);
    EXPECT_EQ(fault_in(floor, picks, route), "") << seed;
    EXPECT_NEAR(route.distance, shortest_tour(floor, picks), 1e-6) << seed;
  }
}

}  // namespace leafroute::test

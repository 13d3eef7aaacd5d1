#include <gtest/gtest.h>

#include <cmath>
#include <set>

#include "experiments/curves.hpp"
#include "support/floors.hpp"

namespace leafroute::test {

TEST(Curves, TheIntervalIsThatOfAKnownDistribution) {
  // One pick in one aisle: the walk is 3, 5, ... or 21, with mean 12 and variance 33.
  const CurvePoint point =
      measure_curves(grid(1, 10), StoragePolicy::random, {{1}, {"optimal"}, 4000}).at(0);
  EXPECT_NEAR(point.ci95, 1.96 * std::sqrt(33.0 / 4000), 0.005);
  EXPECT_NEAR(point.mean, 12, 2 * point.ci95);
}

TEST(Curves, SShapeOvertakesReturnAtAboutSevenPicksInTheLeaf) {
  const auto curve = measure_curves(make_warehouse({}), StoragePolicy::random,
                                    {{3, 4, 5, 6, 7, 8, 9, 10, 11}, {"return", "s-shape"}, 400});
  const std::size_t picks = crossover(curve, "s-shape", "return").value_or(0);
  EXPECT_TRUE(picks >= 6 && picks <= 9) << picks;
}

TEST(Curves, CompositesEstimateFromAFewOrdersAgreesWithItsMeanOverAll) {
  CurveSettings settings{{4}, {"optimal", "composite"}, 60};
  const Warehouse floor = make_warehouse({.dimensions = {30, 30, 2, 2}});
  const CurvePoint plain = measure_curves(floor, StoragePolicy::random, settings).at(1);
  settings.composite_orders = 5;
  const auto estimated = measure_curves(floor, StoragePolicy::random, settings);
  EXPECT_EQ(estimated.at(1).orders, 5);
  EXPECT_GE(estimated[1].mean, estimated[0].mean - 1e-9);
  EXPECT_NEAR(estimated[1].mean, plain.mean, 0.2 * plain.ci95);
}

TEST(Demand, ClassAGetsFourFifthsOfThePicks) {
  const Warehouse floor = grid(1, 100);
  Demand demand(floor, StoragePolicy::abc);
  Random random(1);
  int near = 0;
  for (int order = 0; order < 2000; ++order)
    near += floor.location(demand.order(1, random)[0]).position < 21 ? 1 : 0;
  EXPECT_NEAR(near, 1600, 60);
  const Picks all = demand.order(100, random);
  EXPECT_EQ(std::set(all.begin(), all.end()).size(), 100);
}

}  // namespace leafroute::test

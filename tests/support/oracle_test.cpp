#include "support/oracle.hpp"

#include <gtest/gtest.h>

#include <leafroute/router.hpp>

#include "support/floors.hpp"

namespace leafroute::test {

TEST(Oracle, AgreesWithACaseSolvedOnPaper) {
  const Warehouse floor = grid(2, 10);
  EXPECT_DOUBLE_EQ(shortest_tour(floor, picks_at(floor, {"A-1", "B-2"})), 3 + 5 + 8);
  EXPECT_DOUBLE_EQ(shortest_tour(floor, picks_at(floor, {"A-9", "B-9"})), 12 + 12 + 8);
}

TEST(Oracle, FindsEachKindOfFault) {
  const Warehouse floor = grid(2, 10);
  const Picks picks = picks_at(floor, {"A-9", "B-9"});
  const auto after = [&, good = Router(floor).route(picks)](auto change) {
    Route route = good;
    change(route);
    return fault_in(floor, picks, route);
  };
  EXPECT_EQ(after([](Route&) {}), "");
  EXPECT_EQ(after([](Route& route) { route.walk.erase(route.walk.begin() + 1); }),
            "the walk jumps");
  EXPECT_EQ(after([](Route& route) { route.walk.pop_back(); }), "it ends in the wrong place");
  EXPECT_EQ(after([](Route& route) { route.distance += 1; }), "the distance is not the walk's");
  EXPECT_EQ(after([](Route& route) { route.stops.pop_back(); }), "a pick is missed");
  EXPECT_EQ(after([](Route& route) { route.stops[0].leg_distance += 1; }),
            "a leg is not the walk's");
}

}  // namespace leafroute::test

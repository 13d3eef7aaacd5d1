// Cases that can be solved on paper. In grid(n, 10), aisles are 12 long and 4 apart.
#include <gtest/gtest.h>

#include <leafroute/router.hpp>

#include "support/floors.hpp"

namespace leafroute::test {
namespace {

double length(const Warehouse& floor, const char* strategy, const std::vector<std::string>& codes) {
  return Router(floor, strategy).route(picks_at(floor, codes)).distance;
}

std::string sequence(const Warehouse& floor, const char* strategy,
                     const std::vector<std::string>& codes) {
  std::string text;
  for (const Stop& stop : Router(floor, strategy).route(picks_at(floor, codes)).stops) {
    text += floor.location(stop.location).code + " ";
  }
  return text;
}

}  // namespace

TEST(Rules, ReturnGoesToEachAislesFarthestPickAndBack) {
  EXPECT_DOUBLE_EQ(length(grid(4, 10), "return", {"A-2", "A-7", "C-10"}), 2 * (7.5 + 10.5) + 16);
}

TEST(Rules, SShapeSkipsEmptyAislesAndReturnsInAnOddLastOne) {
  EXPECT_DOUBLE_EQ(length(grid(4, 10), "s-shape", {"A-1", "D-1"}), 24 + 24);
  EXPECT_DOUBLE_EQ(length(grid(4, 10), "s-shape", {"A-1", "B-1", "D-3"}), 24 + 7 + 24);
}

TEST(Rules, MidpointAndLargestGapSplitTheAislesBetween) {
  const std::vector<std::string> codes = {"A-1", "B-5", "B-6", "C-1"};
  EXPECT_DOUBLE_EQ(length(grid(3, 10), "midpoint", codes), 24 + 16 + 11 + 11);
  EXPECT_DOUBLE_EQ(length(grid(3, 10), "largest-gap", codes), 24 + 16 + 13);
  EXPECT_EQ(sequence(grid(3, 10), "midpoint", codes), "A-1 B-6 C-1 B-5 ");
}

TEST(Rules, OneAisleIsEnteredAndLeftAtTheFront) {
  for (const char* rule : {"return", "s-shape", "midpoint", "largest-gap"}) {
    EXPECT_DOUBLE_EQ(length(grid(3, 10), rule, {"B-2", "B-9"}), 8 + 19) << rule;
  }
}

TEST(Rules, SeveralBlocksAreServedFromTheFarthestToTheFront) {
  const Warehouse floor = grid(4, 20, 3);
  const std::vector<std::string> codes = {"A-3", "B-15", "C-12", "A-6", "D-4", "A-1", "C-6"};
  EXPECT_EQ(sequence(floor, "s-shape", codes), "A-1 A-3 A-6 B-15 C-12 C-6 D-4 ");
  // Up A, on through B and back through C, down C, into D from the front, and home.
  EXPECT_DOUBLE_EQ(length(floor, "s-shape", codes), 12 + 4 + 12 + 4 + 12 + 12 + 4 + 9 + 12);
}

}  // namespace leafroute::test

#include "routing/exact/states.hpp"

#include <gtest/gtest.h>

#include "support/sketch.hpp"

namespace leafroute::test {
namespace {

using namespace exact;
using enum Option;

// The state of two segments together, each under an option.
std::optional<State> joined(const Warehouse& floor, std::uint32_t a, Option first, std::uint32_t b,
                            Option second) {
  const MergeTree tree(floor);
  const StateMerger merger(floor, tree.parts()[a].boundary, tree.parts()[b].boundary,
                           tree.united(a, b)->boundary);
  return merger.merge(state_of(floor.segments()[a], first), state_of(floor.segments()[b], second));
}

// One character a junction: `.` if it is unvisited, else its component, in capitals if it is odd.
std::string spelled(std::optional<State> state, std::size_t junctions) {
  if (!state || *state == complete) return state ? "complete" : "none";
  std::string text;
  for (; text.size() < junctions; *state >>= 5U) {
    const auto field = static_cast<char>(*state & 31U);
    text += field == 0 ? '.' : static_cast<char>((field % 2 == 1 ? 'A' : 'a') + field / 2 - 1);
  }
  return text;
}

}  // namespace

TEST(States, EachOptionOfASegmentHasItsOwnState) {
  const Segment forth{NodeId{0}, NodeId{1}, 1};
  std::vector<std::string> states;
  for (const Option option : {unused, once, twice, from_start, from_end, from_both})
    states.push_back(spelled(state_of(forth, option), 2));
  EXPECT_EQ(states, (std::vector<std::string>{"..", "AA", "aa", "a.", ".a", "ab"}));
  EXPECT_EQ(spelled(state_of({NodeId{1}, NodeId{0}, 1}, from_start), 2), ".a");
}

TEST(States, AJunctionThatLeavesTheBoundaryMustBeEvenAndStayInTouch) {
  // Segments 1 and 2 are joined, which leaves the junctions on either side of them.
  const Warehouse floor = sketch({"@-+-a-+-b-+-+"});
  const auto state = [&](Option first, Option second) {
    return spelled(joined(floor, 1, first, 2, second), 2);
  };
  EXPECT_EQ(state(once, once), "AA");
  EXPECT_EQ(state(twice, twice), "aa");
  EXPECT_EQ(state(twice, from_start), "a.");
  EXPECT_EQ(state(twice, from_end), "ab");
  EXPECT_EQ(state(once, twice), "none");
  EXPECT_EQ(state(from_both, from_end), "none");  // The visit to the middle is cut off.
}

TEST(States, ATourIsCompleteOnlyInOnePieceThroughTheIoPoint) {
  const Warehouse floor = sketch({"@-a-+-b-+"});
  EXPECT_EQ(joined(floor, 0, twice, 1, from_start), complete);
  EXPECT_EQ(joined(floor, 0, from_start, 1, unused), complete);
  EXPECT_EQ(joined(floor, 0, unused, 1, twice), std::nullopt);
  EXPECT_EQ(joined(floor, 0, from_start, 1, twice), std::nullopt);
  EXPECT_EQ(joined(floor, 0, once, 1, once), std::nullopt);
}

TEST(States, AWalkToAPackingStationIsOddAtItsTwoEnds) {
  FloorPlan plan = sketch({"@-a-+-b-+"}).plan();
  plan.end = NodeId{2};
  const Warehouse floor(plan);
  EXPECT_EQ(joined(floor, 0, once, 1, once), complete);
  EXPECT_EQ(joined(floor, 0, twice, 1, twice), std::nullopt);
}

}  // namespace leafroute::test

#include "routing/exact/trails.hpp"

#include <gmock/gmock.h>

#include "support/sketch.hpp"

namespace leafroute::test {
namespace {

using namespace exact;
using testing::AnyOf;

// Two rings that touch at junction 3.
const Warehouse& rings() {
  // clang-format off
  static const Warehouse floor = sketch({"@-+  ",
                                         "| |  ",
                                         "+-+-+",
                                         "  | |",
                                         "  +-+"});
  // clang-format on
  return floor;
}

// Lays passes given as one digit a segment. The choices must outlive the trails' use.
void lay(Trails& trails, std::array<std::uint32_t, 2>& sets, const std::string& passes) {
  sets = {};
  for (std::size_t segment = 0; segment < passes.size(); ++segment) {
    if (passes[segment] != '0') sets.at(passes[segment] == '1' ? 0 : 1) |= 1U << segment;
  }
  trails.lay({nullptr, sets.data(), 1});
}

// The junctions that the walk leaves from, with `o` for a loop.
std::string walked(const Trails& trails) {
  std::string junctions;
  for (End end = trails.first(); end != trails.last(); end = trails.next(end)) {
    if (end / ends_per_segment >= rings().segments().size()) {
      junctions += 'o';
      continue;
    }
    const Segment& segment = rings().segments()[end / ends_per_segment];
    junctions += std::to_string(to_index(end % 2 == 0 ? segment.from : segment.to));
  }
  return junctions;
}

}  // namespace

TEST(Trails, SinglePassesMakeARing) {
  Trails trails(rings());
  std::array<std::uint32_t, 2> sets{};
  lay(trails, sets, "11110000");
  EXPECT_EQ(trails.passes(), 4);
  EXPECT_THAT(walked(trails), AnyOf("0132", "0231"));
}

TEST(Trails, DoublePassesAndLoopsAreSplicedIn) {
  Trails trails(rings());
  std::array<std::uint32_t, 2> sets{};
  lay(trails, sets, "20200000");
  trails.add_loop(NodeId{3});
  trails.join_trails();
  EXPECT_EQ(trails.passes(), 5);
  EXPECT_EQ(walked(trails), "01o31");
}

TEST(Trails, TwoRingsBecomeOneWalkOnlyOnceJoined) {
  Trails trails(rings());
  std::array<std::uint32_t, 2> sets{};
  lay(trails, sets, "11111111");
  EXPECT_EQ(walked(trails).size(), 4);
  trails.join_trails();
  EXPECT_THAT(walked(trails), AnyOf("01346532", "01356432", "02346531", "02356431"));
}

}  // namespace leafroute::test

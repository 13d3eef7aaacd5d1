#include <gmock/gmock.h>

#include <leafroute/router.hpp>

#include "support/floors.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute::test {
namespace {

using testing::HasSubstr;

std::string refusal(const Layout& layout) {
  return error_of([&] { make_warehouse(layout); });
}

Layout sketch(std::vector<AisleLine> lines) {
  return {.name = "custom", .lines = std::move(lines), .io = Point{0, 0}};
}

// The least distance from a bin's centre to another's, and to any aisle's centre line.
std::pair<double, double> clearances(const Warehouse& floor) {
  std::pair least{HUGE_VAL, HUGE_VAL};
  for (const Location& bin : floor.locations()) {
    for (const Location* other = floor.locations().data(); other != &bin; ++other) {
      least.first = std::min(least.first, distance(bin.centre, other->centre));
    }
    for (const Segment& aisle : floor.segments()) {
      const Point nearest = nearest_on(floor.node(aisle.from), floor.node(aisle.to), bin.centre);
      least.second = std::min(least.second, distance(bin.centre, nearest));
    }
  }
  return least;
}

}  // namespace

TEST(Layouts, TheReferenceLeafHasItsKnownSize) {
  const Warehouse leaf = make_warehouse({});
  EXPECT_EQ(leaf.nodes().size(), 177);
  EXPECT_EQ(leaf.segments().size(), 263);
  EXPECT_EQ(leaf.locations().size(), 9500);
  EXPECT_EQ(leaf.at("(2, 6, 0, 75)"), leaf.at("2-6-0-75"));
}

TEST(Layouts, NoBinOverlapsAnotherOrStandsInAnAisle) {
  for (const std::string& name : layout_names()) {
    if (name == "custom") continue;
    const auto [to_bin, to_aisle] =
        clearances(make_warehouse({.name = name, .dimensions = {30, 24, 3, 2}}));
    EXPECT_GE(to_bin, 1 - 1e-9) << name;
    EXPECT_GE(to_aisle, 2 - 1e-9) << name;
  }
}

TEST(Layouts, ImpossibleGeometryNamesTheParameter) {
  EXPECT_THAT(refusal({.dimensions = {.depth = -1}}), HasSubstr("depth"));
  EXPECT_THAT(refusal({.dimensions = {.aisle_width = NAN}}), HasSubstr("aisle-width"));
  EXPECT_THAT(refusal({.aisle_angle = 60}), HasSubstr("aisle-angle"));
  EXPECT_THAT(refusal({.diagonal_angle = 90}), HasSubstr("diagonal-angle"));
  EXPECT_THAT(refusal({.dimensions = {1e6, 1e6, 2, 2}}), HasSubstr("limit"));
  EXPECT_THAT(refusal({.name = "rectangular", .rectangular = {.aisles = 0}}), HasSubstr("aisles"));
  EXPECT_THAT(refusal({.name = "spiral"}), HasSubstr("choose from leaf"));
}

TEST(Rectangular, LevelsShareAPointAndFollowThePattern) {
  const Warehouse floor = make_warehouse(
      {.name = "rectangular", .rectangular = {.aisles = 28, .bays = 4, .levels = 3}});
  EXPECT_EQ(floor.locations().size(), 28 * 8 * 3);
  const auto where = [&](const char* code) { return floor.location(floor.at(code)).centre; };
  EXPECT_EQ(where("A-01-01"), where("A-01-03"));
  EXPECT_EQ(where("A-01-01"), (Point{0.5, 0.5}));
  EXPECT_EQ(where("A-02-01"), (Point{3.5, 0.5}));
  EXPECT_EQ(where("AB-08-02"), (Point{111.5, 3.5}));
}

TEST(Rectangular, APatternThatWouldRepeatCodesIsRefused) {
  EXPECT_THAT(refusal({.name = "rectangular",
                       .rectangular = {.levels = 2, .code_pattern = "{aisle}-{bay}"}}),
              HasSubstr("level"));
  EXPECT_THAT(refusal({.name = "rectangular", .rectangular = {.code_pattern = "{aisle}-{shelf}"}}),
              HasSubstr("shelf"));
}

TEST(Custom, LinesJoinWhereTheyCrossTouchOrNearlyTouch) {
  const Warehouse floor = make_warehouse(
      sketch({{{0, 0}, {10, 0}}, {{3, -2}, {3, 5}}, {{6, 0}, {6, 5}}, {{8, 0.06}, {8, 5}}}));
  EXPECT_EQ(floor.segments().size(), 4 + 2 + 1 + 1);
  EXPECT_EQ(floor.nodes().size(), 9);
}

TEST(Custom, APartThatCannotBeReachedIsNamedByItsCoordinates) {
  EXPECT_THAT(refusal(sketch({{{0, 0}, {10, 0}}, {{4, 0.5}, {4, 9}}})),
              HasSubstr("(4, 0.5) to (4, 9) cannot be reached"));
}

TEST(Custom, ABinIsServedFromTheNearestPickingAisleAndTheWalkEndsAtPacking) {
  Layout layout = sketch({{{0, 0}, {10, 0}, SegmentKind::cross}, {{4, 0}, {4, 9}}});
  layout.end = Point{10, 0};
  const Warehouse floor = with_bins(make_warehouse(layout), {{"near the cross aisle", {6, 1}}});
  EXPECT_DOUBLE_EQ(Router(floor).route({LocationId{0}}).distance, 10 + 2);
  const Warehouse moved = with_bins(floor, {{"near the cross aisle", {5, 7}}});
  EXPECT_DOUBLE_EQ(Router(moved).route({LocationId{0}}).distance, 10 + 14);
}

TEST(Warehouse, RefusesAnInconsistentPlan) {
  const auto after = [](auto change) {
    FloorPlan plan = grid(2, 2).plan();
    change(plan);
    return error_of([&] { Warehouse{plan}; });
  };
  EXPECT_THAT(after([](FloorPlan& plan) { plan.segments[0].length = 0; }), HasSubstr("length"));
  EXPECT_THAT(after([](FloorPlan& plan) { plan.segments[0].to = NodeId{99}; }),
              HasSubstr("junctions"));
  EXPECT_THAT(after([](FloorPlan& plan) { plan.locations[0].position = 99; }),
              HasSubstr("does not lie"));
  EXPECT_THAT(after([](FloorPlan& plan) { plan.locations[0].code = "B-1"; }),
              HasSubstr("two locations"));
}

}  // namespace leafroute::test

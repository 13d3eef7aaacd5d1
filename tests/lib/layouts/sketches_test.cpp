#include <gtest/gtest.h>

#include "layouts/near_misses.hpp"
#include "support/floors.hpp"
#include "support/oracle.hpp"

namespace leafroute::test {
namespace {

// Four aisles between two cross aisles, each line drawn up to three times with an unsteady hand.
Layout ladder(double scale, double shake, Random& random) {
  std::vector<AisleLine> lines = {{{0, 0}, {12, 0}, SegmentKind::cross},
                                  {{0, 20}, {12, 20}, SegmentKind::cross}};
  for (const double x : {0, 4, 8, 12}) lines.push_back({{x, 0}, {x, 20}});
  Layout layout{.name = "custom", .io = Point{0, 0}};
  const auto shaken = [&](Point at) {
    return Point{scale * (at.x + shake * (2 * random.unit() - 1)),
                 scale * (at.y + shake * (2 * random.unit() - 1))};
  };
  for (const AisleLine& line : lines) {
    for (std::size_t copies = shake > 0 ? random.between(1, 3) : 1; copies > 0; --copies)
      layout.lines.push_back({shaken(line.from), shaken(line.to), line.kind});
  }
  return layout;
}

double walk_on(const Warehouse& floor, const std::vector<Point>& places, double scale) {
  std::vector<Bin> bins;
  Picks picks;
  for (const Point at : places) {
    picks.push_back(to_id<LocationId>(bins.size()));
    bins.push_back({std::to_string(bins.size()), {scale * at.x, scale * at.y}});
  }
  return shortest_tour(with_bins(floor, bins), picks) / scale;
}

}  // namespace

TEST(Sketches, AShakenOneGivesTheCleanDistancesOrSaysSo) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const double scale = std::array{1.0, 1.0, 3.0, 100.0, 1000.0}[seed % 5];
    const double shake = seed % 5 == 0 ? 0.02 : 0.1 * random.unit();
    const Warehouse clean = make_warehouse(ladder(scale, 0, random));
    ASSERT_TRUE(near_misses(clean, 0.1).empty());

    const Layout layout = ladder(scale, shake, random);
    const bool refused = error_of([&] { return make_warehouse(layout); }) != "no error";
    const bool warned = refused || !near_misses(make_warehouse(layout), layout.tolerance).empty();
    ASSERT_FALSE(warned && seed % 5 == 0) << "it is within the tolerance";
    for (int order = 0; order < 10 && !warned; ++order) {
      const Point first{4 * static_cast<double>(random.below(4)) - 1, 1 + 18 * random.unit()};
      const std::vector<Point> places = {
          first,
          {first.x + 2, first.y},
          {4 * static_cast<double>(random.below(4)) + 1, 1 + 18 * random.unit()}};
      ASSERT_NEAR(walk_on(make_warehouse(layout), places, scale), walk_on(clean, places, scale),
                  0.2 + 12 * shake);
    }
  }
}

}  // namespace leafroute::test

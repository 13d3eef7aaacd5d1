#include "routing/exact/dominance.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>

#include "routing/exact/program.hpp"

namespace leafroute::test {
namespace {

using namespace exact;
using enum Option;

Way way(Option left, Option right) {
  return {static_cast<std::uint16_t>(left), static_cast<std::uint16_t>(right)};
}

// The options' costs on a segment of length 6, with a pick at each position whose bit is set.
std::array<int, option_count> costs_with(unsigned picks) {
  std::array<int, option_count> costs = {picks == 0 ? 0 : 999, 6, 12, 999, 999, 999};
  for (int in = 0; in <= 6; ++in) {
    for (int back = 0; back <= 6; ++back) {
      bool reached = true;
      for (int at = 1; at < 6; ++at)
        reached = reached && ((picks >> at & 1U) == 0 || at <= in || at >= 6 - back);
      if (!reached) continue;
      if (back == 0) costs[3] = std::min(costs[3], 2 * in);
      if (in == 0) costs[4] = std::min(costs[4], 2 * back);
      costs[5] = std::min(costs[5], 2 * (in + back));
    }
  }
  return costs;
}

}  // namespace

TEST(Dominance, OneOptionIsNoDearerThanAnotherJustWhenNoPicksMakeItDearer) {
  const Dominance known = Dominance::of_segment(option_count);
  for (std::size_t a = 0; a < option_count; ++a) {
    for (std::size_t b = 0; b < option_count; ++b) {
      if (to_id<Option>(a) == once) continue;  // It never leads to the same state as another.
      bool always = true;
      for (unsigned picks = 0; picks < 64; picks += 2)
        always = always && costs_with(picks)[a] <= costs_with(picks)[b];
      EXPECT_EQ(known.no_dearer(a, b), always) << a << ' ' << b;
    }
  }
}

TEST(Dominance, AMergeDropsOnlyTheWaysThatAnotherBeatsInBothHalves) {
  const Dominance segment = Dominance::of_segment(option_count);
  WaysByState ways = {
      {way(twice, twice), way(twice, from_both), way(from_both, twice), way(once, once)},
      {way(from_both, from_both), way(once, once)}};
  const Dominance merged = Dominance::of_merge(segment, segment, ways);
  ASSERT_EQ(ways[0].size(), 3);
  EXPECT_EQ(ways[0][0].right, to_index(from_both));
  EXPECT_EQ(ways[1].size(), 2);
  EXPECT_TRUE(merged.no_dearer(1, 0));
  EXPECT_FALSE(merged.no_dearer(0, 1));
}

TEST(Dominance, KnowingNothingDropsNothing) {
  WaysByState ways = {{way(twice, twice), way(from_both, twice)}};
  Dominance::of_merge({}, {}, ways);
  EXPECT_EQ(ways[0].size(), 2);
}

}  // namespace leafroute::test

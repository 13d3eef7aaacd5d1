#include "slotting/slotting.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "slotting/sequence_search.hpp"
#include "slotting/sequencing.hpp"
#include "support/floors.hpp"
#include "support/oracle.hpp"

namespace leafroute::test {
namespace {

// Orders mostly keep to one of three families of SKUs.
SiteBuilder site_of(const Warehouse& floor, const std::vector<Stock>& stock, std::size_t skus,
                    std::size_t orders, Random& random, const Restrictions& restrictions = {}) {
  SiteBuilder built(floor, stock, skus + 1, restrictions);
  for (std::size_t order = 0; order < orders; ++order) {
    OrderLines lines(random.between(1, 3));
    for (OrderLine& line : lines)
      line.sku = to_id<SkuId>((3 * random.below(random.between(1, skus)) + order % 3) % skus);
    built.add(lines, static_cast<double>(order), true);
  }
  return built;
}

Picks shuffled_bins(const Warehouse& floor, Random& random) {
  Picks bins;
  while (bins.size() < floor.locations().size()) bins.push_back(to_id<LocationId>(bins.size()));
  random.shuffle(bins);
  return bins;
}

double best_walk(const Site& site, const Placement& placement, std::span<const FacingId> lines,
                 Picks picks = {}) {
  if (lines.empty()) return shortest_tour(site.floor, picks);
  double best = HUGE_VAL;
  picks.emplace_back();
  for (const FacingId facing : site.choices[to_index(site.facings[lines[0]].sku)]) {
    picks.back() = placement[facing];
    best = std::min(best, best_walk(site, placement, lines.subspan(1), picks));
  }
  return best;
}

double total_walk(const SiteBuilder& built, const Placement& placement) {
  double total = 0;
  for (const PastOrder& order : built.orders)
    total += best_walk(built.site, placement, order.facings);
  return total;
}

std::size_t count_moves(const MoveSteps& steps) {
  std::size_t moves = 0;
  for (const MoveStep& step : steps) moves += step.moves.size();
  return moves;
}

}  // namespace

TEST(Slotting, TinyCasesMatchBruteForce) {
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    Random random(seed);
    const Warehouse floor = grid(3, 4);
    Picks bins = shuffled_bins(floor, random);
    const Restrictions restrictions{{bins.begin() + 5, bins.end()}};
    bins.resize(5);
    std::vector<Stock> stock;
    while (stock.size() < 4) stock.push_back({to_id<SkuId>(stock.size()), bins[stock.size()]});
    const SiteBuilder built = site_of(floor, stock, 4, 7, random, restrictions);
    const auto most =
        seed % 2 == 0 ? std::nullopt : std::optional<std::size_t>(random.between(1, 3));

    double least = HUGE_VAL;
    std::ranges::sort(bins);
    do {
      std::size_t moves = 0;
      for (std::size_t sku = 0; sku < 4; ++sku) moves += bins[sku] != stock[sku].location ? 1U : 0U;
      if (moves <= most.value_or(4)) least = std::min(least, total_walk(built, bins));
    } while (std::ranges::next_permutation(bins).found);
    const MoveSteps steps = propose_slots(built.site, built.orders, {{.effort = 0.2}, most}).steps;
    EXPECT_NEAR(total_walk(built, placement_after(built.site, steps)), least, 1e-6) << seed;
  }
}

TEST(Slotting, EveryLimitHoldsAtEachStepAndEachSavingIsTrue) {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    Random random(seed);
    FloorPlan plan = (seed % 3 == 0 ? random_graph(random) : grid(4, 6, 3)).plan();
    for (Location& bin : plan.locations) bin.zone = random.below(4) == 0 ? "cold" : "";
    const Warehouse floor(plan);
    const Picks bins = random_picks(floor, 18, random);  // Some hold several SKUs.
    std::vector<Stock> stock;
    for (const LocationId bin : bins)
      stock.push_back(
          {.sku = to_id<SkuId>(stock.size() % 14), .location = bin, .reserve = stock.size() == 15});
    const Restrictions restrictions{{}, {bins[2]}, {SkuId{3}}};
    const SiteBuilder built = site_of(floor, stock, 14, seed < 4 ? 100 : 20, random, restrictions);
    const auto most = seed % 2 == 0 ? std::nullopt : std::optional<std::size_t>(5);
    const MoveSteps steps = propose_slots(built.site, built.orders, {{.effort = 0.05}, most}).steps;
    EXPECT_LE(count_moves(steps), most.value_or(SIZE_MAX));
    EXPECT_TRUE(seed % 3 == 0 || !steps.empty()) << seed;

    const Placement home = built.site.present();
    Placement now = home;
    double walk = total_walk(built, now);
    for (const MoveStep& step : steps) {
      for (const Relocation& move : step.moves) {
        const Facing& facing = built.site.facings[move.facing];
        EXPECT_EQ(std::exchange(now[move.facing], move.to), move.from);
        EXPECT_EQ(floor.location(move.from).zone, floor.location(move.to).zone);
        EXPECT_TRUE(facing.sku != SkuId{3} && move.from != bins[2] && move.to != bins[2]);
        EXPECT_FALSE(facing.sku == stock[15].sku && facing.home == bins[15]);
      }
      for (const LocationId bin : now)
        EXPECT_LE(std::ranges::count(now, bin),
                  std::max<std::ptrdiff_t>(std::ranges::count(home, bin), 1));
      const double before = std::exchange(walk, total_walk(built, now));
      EXPECT_NEAR(step.saving, before - walk, 1e-3) << seed;
    }
  }
}

TEST(Slotting, ANewSkuIsNotBuriedAndADeadOneGivesWay) {
  const Warehouse floor = grid(6, 10);
  std::map<bool, double> round_trips;
  for (const bool dead : {false, true}) {
    Random random(1);
    std::vector<Stock> stock;
    for (const LocationId bin : shuffled_bins(floor, random))
      stock.push_back({.sku = to_id<SkuId>(stock.size()),
                       .location = bin,
                       .received = Date{dead ? 20200101U : 20270601U}});
    std::swap(stock.back().location,
              std::ranges::find(stock, floor.at("A-1"), &Stock::location)->location);
    const SiteBuilder built =
        site_of(floor, stock, stock.size() - 1, 400, random, {.first_day = Date{20270101}});
    const MoveSteps steps = propose_slots(built.site, built.orders, {{.effort = 0.2}}).steps;
    round_trips[dead] = shortest_tour(floor, {placement_after(built.site, steps).back()});
  }
  EXPECT_LT(round_trips[false], 0.85 * round_trips[true]);
}

TEST(Slotting, TheResultIsTheSameOnAnyThreadsAndBeatsFastestNearestOnUnseenOrders) {
  Random random(1);
  const Warehouse floor = grid(12, 50);
  std::vector<Stock> stock;
  for (const LocationId bin : shuffled_bins(floor, random))
    stock.push_back({to_id<SkuId>(stock.size()), bin});
  SiteBuilder built(floor, stock, stock.size(), {});
  for (std::size_t order = 0; order < 1000; ++order) {
    OrderLines lines(4);
    const std::size_t family = random.below(25);
    for (OrderLine& line : lines) line.sku = to_id<SkuId>(6 * family + random.below(6));
    built.add(lines, 0, true);
  }
  const SlotProposal alone = propose_slots(built.site, built.orders, {{.effort = 0.02}});
  const SlotProposal shared =
      propose_slots(built.site, built.orders, {{.effort = 0.02, .threads = 3}});
  EXPECT_EQ(placement_after(built.site, alone.steps), placement_after(built.site, shared.steps));
  EXPECT_EQ(alone.held_out, 200);
  EXPECT_GT(alone.walks.at(1).saved_percent, alone.walks.at(1).ci95);
}

TEST(Slotting, TheIntervalIsThatOfPairedDifferences) {
  std::vector<double> after(100, 7);
  std::fill_n(after.begin(), 50, 9);
  const WalkComparison found = compare_walks("", std::vector<double>(100, 10), after);
  EXPECT_NEAR(found.saved_percent, 20, 1e-9);
  EXPECT_NEAR(found.ci95, 1.984 * std::sqrt(100.0 / 99), 0.005);  // Student's t for 99 degrees.
}

TEST(Sequencing, TinyCasesMatchBruteForce) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    Random random(seed);
    SequenceProblem problem;
    problem.legs.reset(Visits(6));
    for (std::size_t leg = 0; leg < 49; ++leg)
      problem.legs.set(leg / 7, leg % 7, leg % 8 == 0 ? 0 : 1 + random.unit());
    problem.orders.assign(12, Tour(3));
    for (Tour& order : problem.orders)
      std::ranges::generate(order, [&] { return static_cast<City>(random.between(1, 6)); });
    const auto walks_by = [&](const Tour& tour) {
      double total = 0;
      for (const Tour& order : problem.orders) {
        Tour stops = tour;
        std::erase_if(stops,
                      [&](City city) { return city != 0 && std::ranges::count(order, city) == 0; });
        total += problem.legs.length(stops);
      }
      return total;
    };
    Tour tour{0, 1, 2, 3, 4, 5, 6};
    const auto [total, found] = search_sequence(
        problem, tour, [](double work) { return work / 1e5; }, random);
    double least = HUGE_VAL;
    do {
      least = std::min(least, walks_by(tour));
    } while (std::next_permutation(tour.begin() + 1, tour.end()));
    EXPECT_NEAR(total, walks_by(found), 1e-6);
    EXPECT_NEAR(total, least, 1e-6) << seed;
  }
}

TEST(Sequencing, EveryBinGetsOneNumberAndUnseenOrdersGain) {
  for (const bool one_way : {false, true}) {
    Random random(1);
    const Warehouse floor = make_warehouse(
        {.name = "rectangular",
         .rectangular = {.aisles = 6, .cross_aisles = 3, .bays = 12, .one_way = one_way}});
    SiteBuilder built(floor, {}, 0, {});
    for (int order = 0; order < 300; ++order) {
      OrderLines lines;
      for (const LocationId bin : random_picks(floor, 6, random))
        lines.push_back({.location = bin});
      built.add(lines, 0, true);
    }
    const BinSequence found = find_sequence(built.site, built.orders, {.effort = 0.05});
    EXPECT_TRUE(std::ranges::is_permutation(found.bins, shuffled_bins(floor, random)));
    EXPECT_GT(found.walks.at(0).saved_percent, found.walks.at(0).ci95);
    EXPECT_LE(found.walks.at(2).saved_percent, 0);
  }
}

}  // namespace leafroute::test

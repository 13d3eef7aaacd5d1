#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "allocation/allocator.hpp"
#include "support/floors.hpp"
#include "support/oracle.hpp"

namespace leafroute::test {
namespace {

constexpr Date now{20270101};

std::vector<Allocation> allocate(const Warehouse& floor, const std::vector<Stock>& stock,
                                 const std::vector<OrderLines>& orders, AllocationRule rule,
                                 const Picks& closed = {}, std::size_t threads = 1) {
  std::vector<Allocation> allocations(orders.size());
  Shelves shelves(floor, stock, closed, now);
  for (const OrderLines& order : orders) shelves.add_claims(order);
  Allocator(floor, shelves, {.rule = rule, .bins = {0.2}, .threads = threads})
      .allocate(orders, allocations);
  return allocations;
}

class OneSku : public testing::Test {
 protected:
  void put(const char* bin, int units, Date expiry = no_date, Date received = no_date) {
    stock_.push_back({SkuId{0}, floor_.at(bin), units * one_unit, "", expiry, received});
  }

  std::string picked(int units, AllocationRule rule, const OrderLines& others = {}) {
    OrderLines order = others;
    order.push_back({.sku = SkuId{0}, .quantity = units * one_unit});
    std::set<std::string> picks;
    const Allocation allocation = allocate(floor_, stock_, {order}, rule)[0];
    for (const PickLine& pick : allocation.picks) {
      if (pick.sku != no_sku)
        picks.insert(
            fmt::format("{}:{}", floor_.location(pick.location).code, to_units(pick.quantity)));
    }
    return fmt::format("{}", fmt::join(picks, " "));
  }

  OrderLine visit(const char* bin) const { return {.location = floor_.at(bin)}; }

 private:
  Warehouse floor_ = grid(4, 10);
  std::vector<Stock> stock_;
};

std::vector<Stock> random_stock(const Warehouse& floor, std::size_t skus, std::size_t rows,
                                Random& random) {
  std::vector<Stock> stock(rows);
  for (Stock& lot : stock) {
    lot = {to_id<SkuId>(random.below(skus)),
           random_picks(floor, 1, random)[0],
           static_cast<Quantity>(random.between(1, 12)) * one_unit / 2,
           "",
           random.below(2) == 0 ? no_date : to_id<Date>(20261230 + 10000 * random.below(3)),
           to_id<Date>(20260101 + random.below(3)),
           random.below(10) > 0};
  }
  return stock;
}

std::vector<OrderLines> random_orders(const std::vector<Stock>& stock, Random& random) {
  std::vector<OrderLines> orders(50);
  for (OrderLines& order : orders) {
    for (std::size_t lines = random.between(1, 6); lines > 0; --lines) {
      const Stock& lot = stock[random.below(stock.size())];
      order.push_back({lot.sku, random.below(5) == 0 ? lot.location : no_location,
                       static_cast<Quantity>(random.between(1, 16)) * one_unit / 4});
    }
  }
  return orders;
}

// Takes an order's picks off the stock, checking each, and then checks its shortages.
void settle(const OrderLines& order, const Allocation& allocation, const Picks& closed,
            std::vector<Stock>& stock) {
  const auto usable = [&](const Stock& lot) {
    return lot.pickable && lot.expiry >= now && std::ranges::count(closed, lot.location) == 0;
  };
  std::map<SkuId, Quantity> balance;
  for (const OrderLine& line : order) balance[line.sku] += line.quantity;
  for (const PickLine& pick : allocation.picks) {
    Stock& lot = stock.at(to_index(pick.stock));
    ASSERT_TRUE(usable(lot) && lot.sku == pick.sku && lot.location == pick.location &&
                pick.quantity > 0);
    ASSERT_GE(lot.quantity -= pick.quantity, 0) << "a bin is overdrawn";
    balance[pick.sku] -= pick.quantity;
  }
  for (const Shortage& missing : allocation.shortages) {
    balance[missing.sku] -= missing.quantity;
    ASSERT_TRUE(std::ranges::none_of(stock, [&](const Stock& lot) {
      return usable(lot) && lot.quantity > 0 && lot.sku == missing.sku &&
             (missing.location == no_location || missing.location == lot.location);
    })) << "short while there is stock";
  }
  for (const auto& [sku, left] : balance)
    ASSERT_EQ(left, 0) << "picked and short are not what was ordered";
}

}  // namespace

TEST(Allocator, PickedPlusShortIsOrderedAndNoBinIsOverdrawn) {
  const Warehouse floor = grid(5, 8);
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    std::vector<Stock> stock = random_stock(floor, 12, 130, random);
    const std::vector<OrderLines> orders = random_orders(stock, random);
    const Picks closed = random_picks(floor, 3, random);
    const auto rule = to_id<AllocationRule>(seed % 6);
    const auto allocations = allocate(floor, stock, orders, rule, closed);
    const auto threaded = allocate(floor, stock, orders, rule, closed, 3);
    for (std::size_t i = 0; i < orders.size(); ++i) {
      ASSERT_NO_FATAL_FAILURE(settle(orders[i], allocations[i], closed, stock));
      ASSERT_TRUE(allocations[i].picks == threaded[i].picks);
    }
  }
}

TEST(Allocator, ShortestWalkMatchesBruteForce) {
  const Warehouse floor = grid(6, 12, 3);
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    const std::size_t skus = 4 + seed % 2;
    Random random(seed);
    const Picks bins = random_picks(floor, 4 * skus, random);
    std::vector<Stock> stock;
    OrderLines order;
    for (const LocationId bin : bins) stock.push_back({to_id<SkuId>(stock.size() / 4), bin});
    while (order.size() < skus) order.push_back({to_id<SkuId>(order.size())});

    double best = HUGE_VAL;
    Picks picks(skus);
    for (std::size_t choice = 0; choice < 1U << (2 * skus); ++choice) {
      for (std::size_t sku = 0; sku < skus; ++sku)
        picks[sku] = bins[4 * sku + (choice >> (2 * sku)) % 4];
      best = std::min(best, shortest_tour(floor, picks));
    }
    locations_of(allocate(floor, stock, {order}, AllocationRule::shortest_walk)[0].picks, picks);
    EXPECT_DOUBLE_EQ(shortest_tour(floor, picks), best) << seed;
  }
}

namespace {

// What a rule minimises before the walk, for what one SKU takes from each of its rows.
double penalty_of(AllocationRule rule, const std::vector<Stock>& rows,
                  const std::vector<Quantity>& taken) {
  double penalty = 0;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const auto units = static_cast<double>(taken[i]);
    if (rule == AllocationRule::fefo) penalty += units * static_cast<double>(rows[i].expiry);
    if (rule == AllocationRule::fifo) penalty += units * static_cast<double>(rows[i].received);
    if (rule == AllocationRule::lifo) penalty -= units * static_cast<double>(rows[i].received);
    if (rule == AllocationRule::smallest_bin)
      penalty += units * static_cast<double>(rows[i].quantity);
    if (rule == AllocationRule::fewest_bins) penalty += taken[i] > 0 ? 1 : 0;
  }
  return penalty;
}

// The sets of bins of all ways to take a quantity from three rows that the rule likes best.
std::set<Picks> ways_to_take(Quantity wanted, const std::vector<Stock>& rows, AllocationRule rule) {
  std::map<double, std::set<Picks>> by_penalty;
  for (Quantity a = 0; a <= rows[0].quantity; ++a) {
    for (Quantity b = 0; b <= rows[1].quantity && a + b <= wanted; ++b) {
      const std::vector taken = {a, b, wanted - a - b};
      Picks bins;
      for (std::size_t i = 0; i < 3; ++i) {
        if (taken[i] > 0) bins.push_back(rows[i].location);
      }
      if (taken[2] <= rows[2].quantity) by_penalty[penalty_of(rule, rows, taken)].insert(bins);
    }
  }
  return by_penalty.begin()->second;
}

}  // namespace

TEST(Allocator, EachRuleGivesTheShortestWalkThatItAllowsWithProof) {
  for (std::uint64_t seed = 0; seed < 180; ++seed) {
    Random random(seed);
    const Warehouse floor = random_graph(random);
    if (floor.locations().size() < 3) continue;
    const auto rule = to_id<AllocationRule>(seed % 6);
    std::vector<Stock> stock;
    OrderLines order;
    std::vector<Picks> tours(1);
    for (std::size_t sku = 0; sku < 3; ++sku) {
      std::vector<Stock> rows;
      for (std::size_t bin = random.below(floor.locations().size() - 2); rows.size() < 3; ++bin) {
        rows.push_back(
            {to_id<SkuId>(sku), to_id<LocationId>(bin), static_cast<Quantity>(random.between(1, 3)),
             "", to_id<Date>(20280101 + random.below(2)), to_id<Date>(20260101 + random.below(2))});
      }
      stock.insert(stock.end(), rows.begin(), rows.end());
      order.push_back(
          {.sku = to_id<SkuId>(sku), .quantity = static_cast<Quantity>(random.between(1, 3))});
      for (const Picks& before : std::exchange(tours, {})) {
        for (const Picks& bins : ways_to_take(order.back().quantity, rows, rule))
          std::ranges::copy(bins, std::back_inserter(tours.emplace_back(before)));
      }
    }
    double best = HUGE_VAL;
    for (const Picks& tour : tours) best = std::min(best, shortest_tour(floor, tour));

    const Allocation allocation = allocate(floor, stock, {order}, rule)[0];
    locations_of(allocation.picks, tours[0]);
    EXPECT_TRUE(allocation.proven) << seed;
    EXPECT_NEAR(shortest_tour(floor, tours[0]), best, 1e-4) << seed;
    EXPECT_LE(allocation.lower_bound, best + 1e-9) << seed;
  }
}

TEST_F(OneSku, ShortestWalkTakesTheBinOnTheWayAndNotTheNearest) {
  put("A-5", 9);
  put("D-2", 9);
  EXPECT_EQ(picked(1, AllocationRule::shortest_walk), "A-5:1");
  EXPECT_EQ(picked(1, AllocationRule::shortest_walk, {visit("D-3")}), "D-2:1");
}

TEST_F(OneSku, OnATieOneBinThatHoldsEnoughBeatsTwo) {
  put("A-1", 3);
  put("A-2", 3);
  put("A-3", 6);
  EXPECT_EQ(picked(5, AllocationRule::shortest_walk, {visit("A-8")}), "A-3:5");
}

TEST_F(OneSku, FewestBinsWalksFartherForOneStop) {
  put("A-1", 3);
  put("A-2", 3);
  put("C-9", 6);
  put("D-9", 7);
  EXPECT_EQ(picked(6, AllocationRule::shortest_walk), "A-1:3 A-2:3");
  EXPECT_EQ(picked(6, AllocationRule::fewest_bins), "C-9:6");
}

TEST_F(OneSku, FefoEmptiesALotThatSpansBinsSkipsExpiredOnesAndTakesUndatedOnesLast) {
  put("A-1", 9);
  put("A-2", 9, Date{20261231});
  put("D-9", 2, now);
  put("C-9", 2, now);
  put("B-1", 2, Date{20270601});
  EXPECT_EQ(picked(1, AllocationRule::fefo), "C-9:1");
  EXPECT_EQ(picked(5, AllocationRule::fefo), "B-1:1 C-9:2 D-9:2");
  EXPECT_EQ(picked(99, AllocationRule::fefo), "A-1:9 B-1:2 C-9:2 D-9:2");
}

TEST_F(OneSku, FifoTakesWhatCameFirst) {
  put("A-1", 9, no_date, Date{20260601});
  put("D-9", 2, no_date, Date{20260101});
  EXPECT_EQ(picked(3, AllocationRule::fifo), "A-1:1 D-9:2");
}

}  // namespace leafroute::test

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "batching/batching.hpp"
#include "batching/partition.hpp"
#include "routing/union_pricer.hpp"
#include "support/floors.hpp"
#include "support/oracle.hpp"

namespace leafroute::test {
namespace {

struct Case {
  Warehouse floor;
  CartOrders orders{};
  BatchSettings settings{};
};

// Due times run from 0 to `horizon` for each order that a picker has.
Case random_case(std::size_t count, std::size_t pickers, double horizon, Random& random) {
  Case made{random.below(2) == 0 ? grid(5, 8) : random_graph(random), CartOrders(count)};
  for (CartOrder& order : made.orders) {
    order.picks = random_picks(made.floor, random.between(1, 2), random);
    order.load = {static_cast<Quantity>(random.between(1, 5)) * one_unit, 1, 0, order.picks.size()};
    order.seconds = 3 * static_cast<double>(order.picks.size());
    order.due = horizon * random.unit() * static_cast<double>(count) / static_cast<double>(pickers);
  }
  made.settings.limit = {9 * one_unit, 3, HUGE_VAL, 5};
  made.settings.shift = {std::vector<double>(pickers), 1.5, 10};
  made.settings.shift.free_from.back() = 20;
  return made;
}

double seconds_of(const Case& given, const std::vector<std::size_t>& cart) {
  Picks picks;
  double seconds = 10;
  for (const std::size_t order : cart) {
    std::ranges::copy(given.orders[order].picks, std::back_inserter(picks));
    seconds += given.orders[order].seconds;
  }
  return seconds + shortest_tour(given.floor, picks) / 1.5;
}

// Lateness and working time.
using Outcome = std::pair<double, double>;

Outcome checked(const Case& given, Batches plan) {
  std::ranges::sort(plan, {}, &Batch::start);
  std::vector<double> clocks = given.settings.shift.free_from;
  std::vector<int> times(given.orders.size());
  Outcome outcome;
  for (const Batch& cart : plan) {
    EXPECT_NEAR(cart.start, clocks.at(cart.picker), 1e-9) << "a picker is in two places, or waits";
    EXPECT_NEAR(cart.end - cart.start, seconds_of(given, cart.orders), 1e-4);
    EXPECT_TRUE(load_of(cart.orders, given.orders).within(given.settings.limit));
    clocks[cart.picker] = cart.end;
    outcome.second += cart.end - cart.start;
    for (const std::size_t order : cart.orders) {
      ++times.at(order);
      outcome.first += std::max(cart.end - given.orders[order].due, 0.0);
    }
  }
  EXPECT_EQ(times, std::vector<int>(times.size(), 1));
  return outcome;
}

// Gives any cart of the orders left to any picker, next.
void try_all(const Case& given, const std::vector<double>& seconds, std::size_t left,
             std::vector<double>& clocks, Outcome so_far, Outcome& best) {
  if (so_far.first > best.first + 1e-3) return;
  if (left == 0 && (so_far.first < best.first - 1e-3 || so_far.second < best.second)) best = so_far;
  for (std::size_t cart = left; cart > 0; cart = (cart - 1) & left) {
    for (double& clock : clocks) {
      if (seconds[cart] < 0) break;
      const double start = std::exchange(clock, clock + seconds[cart]);
      Outcome then{so_far.first, so_far.second + seconds[cart]};
      for_each_order(cart, [&](std::size_t order) {
        then.first += std::max(clock - given.orders[order].due, 0.0);
      });
      try_all(given, seconds, left ^ cart, clocks, then, best);
      clock = start;
    }
  }
}

Outcome by_brute_force(const Case& given) {
  std::vector<double> seconds(std::size_t{1} << given.orders.size(), -1);
  for (std::size_t set = 1; set < seconds.size(); ++set) {
    std::vector<std::size_t> cart;
    for_each_order(set, [&](std::size_t order) { cart.push_back(order); });
    if (load_of(cart, given.orders).within(given.settings.limit))
      seconds[set] = seconds_of(given, cart);
  }
  std::vector<double> clocks = given.settings.shift.free_from;
  Outcome best{HUGE_VAL, HUGE_VAL};
  try_all(given, seconds, seconds.size() - 1, clocks, {}, best);
  return best;
}

}  // namespace

TEST(Shift, TinyCasesMatchBruteForceAndAreProven) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    Random random(seed);
    const Case given =
        random_case(random.between(1, 5), random.between(1, 2), seed % 2 == 0 ? 60 : 400, random);
    const Grouping found = make_batches(given.floor, given.orders, given.settings);
    const Outcome outcome = checked(given, found.batches);
    const Outcome best = by_brute_force(given);
    EXPECT_NEAR(outcome.first, best.first, 1e-2) << seed;
    EXPECT_NEAR(outcome.second, best.second, 1e-2) << seed;
    EXPECT_TRUE(found.proven) << seed;
  }
}

// Bred, annealed whole, and annealed in groups.
TEST(Shift, PlansOfEverySizeAddUpWithAnyThreads) {
  for (const std::size_t count : {40U, 100U, 130U, 400U}) {
    Random random(count);
    Case given = random_case(count, 3, 80, random);
    given.settings.iterations = 300 * std::min<std::size_t>(count, 40);
    const Outcome alone =
        checked(given, make_batches(given.floor, given.orders, given.settings).batches);
    given.settings.threads = 3;
    EXPECT_EQ(alone,
              checked(given, make_batches(given.floor, given.orders, given.settings).batches));
  }
}

TEST(Shift, TheBoundOfAPartitionIsTrueAndClose) {
  // Any two of three orders cost 2, so the relaxation takes half of each pair, unless it counts
  // carts.
  PartitionProblem problem{{{0b001, 2}, {0b010, 2}, {0b100, 2}, {0b011, 2}, {0b101, 2}, {0b110, 2}},
                           {0.1, 0.1, 0.1}};
  for (const double expected : {3.0, 4.0}) {
    const double bound = price_orders(problem, Accuracy::sharp).bound;
    EXPECT_LE(bound, expected + 1e-9);
    EXPECT_GT(bound, 0.99 * expected);
    problem.shares = {0.5, 0.5, 0.5};
  }
}

TEST(Shift, JoinedOrdersArePricedAsTheOracleDoes) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const Warehouse floor = seed % 3 == 0 ? grid(6, 20) : random_graph(random);
    UnionPricer pricer((TourPricer(floor)));
    const Classes none;
    for (int round = 0; round < 2; ++round) {
      std::vector<Picks> parts(20);
      std::vector<UnionPricer::Part> given;
      for (Picks& part : parts) {
        part = random_picks(floor, 3, random);
        given.push_back({&part, &none});
      }
      pricer.reset(given);
      std::vector<double> expected;
      for (std::size_t walk = 0; walk < vector_lanes; ++walk) {
        const std::array members = {random.below(parts.size()), random.below(parts.size())};
        pricer.set_walk(walk, members);
        Picks joined = parts[members[0]];
        std::ranges::copy(parts[members[1]], std::back_inserter(joined));
        expected.push_back(shortest_tour(floor, joined));
      }
      std::vector<double> lengths(vector_lanes);
      pricer.price(lengths);
      for (std::size_t walk = 0; walk < vector_lanes; ++walk)
        EXPECT_NEAR(lengths[walk], expected[walk], 1e-4) << seed;
    }
  }
}

}  // namespace leafroute::test

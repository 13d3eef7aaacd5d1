#include "batching/diving.hpp"

#include <numeric>

#include <algorithm>

namespace leafroute {
namespace {

// A larger core holds more of the good partitions, and makes each dive slower.
constexpr std::size_t most_in_core = 4000;
// The rest is searched once it has this few orders, for at most so many nanoseconds.
constexpr std::size_t orders_searched = 40;
constexpr double search_work = 1e6;
// Each step fixes carts until this share of the orders is gone.
constexpr double step_share = 0.2;
// How far a dive strays from the carts that the relaxation takes most of.
constexpr double dive_noise = 0.25;

// A part of a problem, and the index in the whole of each of its carts.
struct Part {
  PartitionProblem problem{};
  std::vector<std::size_t> indexes{};
};

// Without some orders.
Part rest_of(const PartitionProblem& problem, const std::vector<std::size_t>& indexes,
             const OrderSet& gone) {
  Part rest;
  std::vector<std::size_t> numbers(problem.shares.size());
  for (std::size_t order = 0; order < numbers.size(); ++order) {
    numbers[order] = rest.problem.shares.size();
    if (!gone[order]) rest.problem.shares.push_back(problem.shares[order]);
  }
  for (std::size_t i = 0; i < problem.carts.size(); ++i) {
    const PooledCart& cart = problem.carts[i];
    if ((cart.orders & gone).any()) continue;
    OrderSet& orders = rest.problem.carts.emplace_back(PooledCart{{}, cart.cost}).orders;
    for_each_order(cart.orders, [&](std::size_t order) { orders.set(numbers[order]); });
    rest.indexes.push_back(indexes[i]);
  }
  return rest;
}

}  // namespace

PartitionProblem core_of(const PartitionProblem& problem, const Prices& prices, double below) {
  double room = below - prices.bound;
  if (problem.carts.size() > most_in_core) {
    std::vector<double> excesses(problem.carts.size());
    std::ranges::transform(problem.carts, excesses.begin(),
                           [&](const PooledCart& cart) { return prices.excess_of(cart); });
    const auto last = excesses.begin() + static_cast<std::ptrdiff_t>(most_in_core);
    std::ranges::nth_element(excesses, last);
    room = std::min(room, *last);
  }
  PartitionProblem core{.shares = problem.shares};
  for (const PooledCart& cart : problem.carts) {
    if (core.carts.size() < core.shares.size() || prices.excess_of(cart) < room)
      core.carts.push_back(cart);
  }
  return core;
}

std::vector<std::size_t> dive(const PartitionProblem& problem, Prices prices, double below,
                              Random& random) {
  std::vector<std::size_t> fixed;
  Part part{problem, std::vector<std::size_t>(problem.carts.size())};
  std::iota(part.indexes.begin(), part.indexes.end(), std::size_t{0});
  while (part.problem.shares.size() > orders_searched && prices.bound < below) {
    for (auto& entry : prices.chosen)
      entry.first *= std::pow(-std::log(random.unit()), -dive_noise);
    std::ranges::sort(prices.chosen, std::greater<>());
    OrderSet gone;
    for (const auto& [value, index] : prices.chosen) {
      const PooledCart& cart = part.problem.carts[index];
      if ((cart.orders & gone).any()) continue;
      fixed.push_back(part.indexes[index]);
      below -= cart.cost;
      gone |= cart.orders;
      if (static_cast<double>(gone.count()) >=
          step_share * static_cast<double>(part.problem.shares.size()))
        break;
    }
    part = rest_of(part.problem, part.indexes, gone);
    if (gone.none() || part.problem.shares.empty()) return fixed;
    Prices start{{}, prices.of_a_cart};
    for (std::size_t order = 0; order < prices.of_orders.size(); ++order) {
      if (!gone[order]) start.of_orders.push_back(prices.of_orders[order]);
    }
    prices = price_orders(part.problem, Accuracy::rough, &start);
  }

  std::vector<std::size_t> best = fixed;
  search_partitions(
      part.problem, prices, below, [](double work) { return work < search_work; },
      [&](const std::vector<std::size_t>& carts) {
        best = fixed;
        double cost = 0;
        for (const std::size_t index : carts) {
          best.push_back(part.indexes[index]);
          cost += part.problem.carts[index].cost;
        }
        return cost * (1 - 1e-9);
      });
  return best;
}

}  // namespace leafroute

#include "batching/crossover.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "batching/recombining.hpp"

namespace leafroute {
namespace {

// A cart's walk for each share of its room counts with up to this much noise.
constexpr double noise = 0.1;
// The orders left over may fill this share of a cart, or the child gets another.
constexpr double most_left_over = 0.5;

// Of the limit that it comes nearest to.
double share_of(const Load& load, const Load& limit) {
  return std::ranges::max(shares_of(load, limit));
}

void place(std::size_t order, Batches& child, const CartOrders& orders, const Load& limit,
           TourPricer& pricer) {
  Batches trials = child;
  for (Batch& trial : trials) {
    trial.orders.push_back(order);
    trial.load = trial.load + orders[order].load;
  }
  set_lengths(pricer, orders, trials);
  std::pair<double, std::size_t> best{HUGE_VAL, child.size()};
  for (std::size_t i = 0; i < child.size(); ++i) {
    if (!trials[i].load.within(firm_part_of(limit)) ||
        orders[child[i].orders.front()].goes_alone(limit))
      continue;
    const double overfill = std::max(share_of(trials[i].load, limit), 1.0);
    best = std::min(best, {trials[i].length * overfill * overfill - child[i].length, i});
  }
  if (best.second < child.size() && !orders[order].goes_alone(limit)) {
    child[best.second] = trials[best.second];
  } else {
    child.push_back({{order}, orders[order].load});
    set_lengths(pricer, orders, child);
  }
}

}  // namespace

Batches cross(Batches child, const Batches& mother, const Batches& father, const CartOrders& orders,
              const Load& limit, TourPricer& pricer, Random& random) {
  std::array parents = {mother, father};
  std::vector<bool> placed(orders.size());
  for (const Batch& cart : child) {
    for (const std::size_t order : cart.orders) placed[order] = true;
  }
  const auto is_full = [&] {
    double share = 0;
    for (std::size_t order = 0; order < orders.size(); ++order)
      share += placed[order] ? 0 : share_of(orders[order].load, limit);
    return child.size() >= std::min(mother.size(), father.size()) && share < most_left_over;
  };
  while (!is_full()) {
    Batches& parent = parents[child.size() % 2];
    for (Batch& cart : parent) {
      std::erase_if(cart.orders, [&](std::size_t order) { return placed[order]; });
      cart.load = load_of(cart.orders, orders);
    }
    std::erase_if(parent, [](const Batch& cart) { return cart.orders.empty(); });
    if (parent.empty()) break;
    std::pair<double, std::size_t> best{HUGE_VAL, 0};
    for (std::size_t i = 0; i < parent.size(); ++i)
      best = std::min(
          best,
          {(1 + noise * random.unit()) * parent[i].length / share_of(parent[i].load, limit), i});
    for (const std::size_t order : child.emplace_back(parent[best.second]).orders)
      placed[order] = true;
  }
  set_lengths(pricer, orders, child);

  std::vector<std::size_t> left;
  for (std::size_t order = 0; order < orders.size(); ++order) {
    if (!placed[order]) left.push_back(order);
  }
  std::ranges::stable_sort(left, std::greater<>(),
                           [&](std::size_t order) { return share_of(orders[order].load, limit); });
  for (const std::size_t order : left) place(order, child, orders, limit, pricer);
  return child;
}

std::size_t distance_between(const Batches& a, const Batches& b, std::size_t orders) {
  std::vector<std::size_t> cart_in_b(orders);
  for (std::size_t i = 0; i < b.size(); ++i) {
    for (const std::size_t order : b[i].orders) cart_in_b[order] = i;
  }
  std::size_t distance = orders;
  for (const Batch& cart : a) {
    std::vector<std::size_t> shared(b.size());
    for (const std::size_t order : cart.orders) ++shared[cart_in_b[order]];
    distance -= std::ranges::max(shared);
  }
  return distance;
}

}  // namespace leafroute

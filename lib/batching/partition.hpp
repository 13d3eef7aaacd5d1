#pragma once

#include <bit>
#include <bitset>
#include <cmath>
#include <cstdint>
#include <functional>
#include <vector>

/// Set partitioning: choosing carts from a pool so that each order is on just one.
namespace leafroute {

inline constexpr std::size_t most_partitioned = 128;
using OrderSet = std::bitset<most_partitioned>;

template <class Visit>
void for_each_order(const OrderSet& set, Visit visit) {
  for (std::size_t first = 0; first < most_partitioned; first += 64) {
    for (auto bits = (set >> first & OrderSet(UINT64_MAX)).to_ullong(); bits != 0; bits &= bits - 1)
      visit(first + static_cast<std::size_t>(std::countr_zero(bits)));
  }
}

struct PooledCart {
  OrderSet orders;
  double cost;
};

struct PartitionProblem {
  /// It starts with one for each order alone, in their sequence.
  std::vector<PooledCart> carts{};
  /// By order, the share of a cart that it fills. They tell how many carts there must be.
  std::vector<double> shares{};
};

/// The dual solution of the linear relaxation: no cart costs less than its orders' prices plus the
/// price of a cart.
struct Prices {
  std::vector<double> of_orders{};
  double of_a_cart = 0;
  double bound = 0;  ///< On the cost of any partition.
  /// The carts of the primal solution, each as how much of it is taken, and its index.
  std::vector<std::pair<double, std::size_t>> chosen{};
  double work = 0;  ///< About the nanoseconds that finding them took.

  /// What taking a cart adds to the bound.
  double excess_of(const PooledCart& cart) const {
    double excess = cart.cost - of_a_cart;
    for_each_order(cart.orders, [&](std::size_t order) { excess -= of_orders[order]; });
    return excess;
  }
};
/// Sharp prices give a better bound. Rough ones favour more carts, which suits a heuristic.
enum class Accuracy : std::uint8_t { rough, sharp };

/// It is quicker from the prices of a similar problem.
Prices price_orders(const PartitionProblem& problem, Accuracy accuracy,
                    const Prices* start = nullptr);

inline std::size_t carts_for(double shares) {
  return static_cast<std::size_t>(std::max(std::ceil(shares - 1e-7), 0.0));
}

/// Told of a partition, as indexes of carts, and gives the cost that later ones must be below.
using TakePartition = std::function<double(const std::vector<std::size_t>& carts)>;

/// Hands over the partitions that cost less than `below`, by branch and bound, while `go_on` says
/// so of the nanoseconds that it has about taken. Says whether it has seen them all.
bool search_partitions(const PartitionProblem& problem, const Prices& prices, double below,
                       const std::function<bool(double work)>& go_on, const TakePartition& take);

}  // namespace leafroute

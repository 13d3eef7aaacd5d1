#include "routing/search/one_tree.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace leafroute {
namespace {

// The cheapest spanning tree of all cities but 0, plus city 0's two cheapest legs, where each leg
// costs its length and the penalties at both ends. Leaves each city's degree less 2 in `surplus`.
double one_tree(const DistanceMatrix& matrix, const std::vector<double>& penalty,
                std::vector<double>& surplus) {
  struct Outside {
    double cost;
    std::size_t city;
    std::size_t via;
  };
  std::ranges::fill(surplus, -2);
  double total = matrix.offset() - 2 * std::accumulate(penalty.begin(), penalty.end(), 0.0);
  const auto take = [&](const Outside& leg) {
    total += leg.cost;
    ++surplus[leg.city];
    ++surplus[leg.via];
  };
  std::vector<Outside> outside;
  for (std::size_t city = 1; city < matrix.size(); ++city) {
    outside.push_back({matrix(0, city) + penalty[0] + penalty[city], city, 0});
  }
  std::ranges::partial_sort(outside, outside.begin() + 2, {}, &Outside::cost);
  take(outside[0]);
  take(outside[1]);

  for (Outside& leg : outside) leg.cost = HUGE_VAL;
  std::size_t newest = outside.back().city;
  for (outside.pop_back(); !outside.empty(); outside.pop_back()) {
    Outside* nearest = outside.data();
    for (Outside& leg : outside) {
      const double cost = matrix(newest, leg.city) + penalty[newest] + penalty[leg.city];
      if (cost < leg.cost) leg = {cost, leg.city, newest};
      if (leg.cost < nearest->cost) nearest = &leg;
    }
    take(*nearest);
    newest = nearest->city;
    *nearest = outside.back();
  }
  return total;
}

}  // namespace

double one_tree_bound(const DistanceMatrix& matrix, double known) {
  const std::size_t rounds =
      std::clamp<std::size_t>(100'000'000 / (matrix.size() * matrix.size()), 10, 100);
  std::vector<double> penalty(matrix.size());
  std::vector<double> surplus(matrix.size());
  double bound = 0;
  double pace = 1.5;
  for (std::size_t round = 0; round < rounds && bound < known; ++round) {
    const double value = one_tree(matrix, penalty, surplus);
    if (value <= bound) pace *= 0.92;
    bound = std::max(bound, value);
    const double squares = std::inner_product(surplus.begin(), surplus.end(), surplus.begin(), 0.0);
    if (squares == 0) break;  // The 1-tree is a tour.
    for (std::size_t city = 0; city < matrix.size(); ++city) {
      penalty[city] += pace * (known - value) / squares * surplus[city];
    }
  }
  return bound;
}

}  // namespace leafroute

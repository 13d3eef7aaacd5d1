#include "routing/search/bounded_search.hpp"

#include <algorithm>

#include "routing/search/held_karp.hpp"
#include "routing/search/local_search.hpp"

namespace leafroute {
namespace {

Tour iterated_local_search(const DistanceMatrix& matrix, Random& random) {
  LocalSearch search(matrix);
  Tour best = nearest_neighbour_tour(matrix);
  search.improve(best, best);
  Tour trial;
  const std::size_t kicks = std::min<std::size_t>(10 * matrix.size(), 20'000);
  for (std::size_t attempt = 0; attempt < kicks; ++attempt) {
    trial = best;
    const Kick kick = double_bridge(matrix, trial, 30, random);
    // Equal tours are taken too: aisle grids are full of ties, and they lead out of plateaus.
    if (kick.change - search.improve(trial, kick.touched) < 1e-9) best.swap(trial);
  }
  return best;
}

}  // namespace

void BoundedSearch::solve(const Picks& order, Route& route) {
  const Picks picks = sorter_.sorted(order);
  const DistanceMatrix matrix = matrix_for(legs_, picks);
  const bool small = picks.size() <= most_exact_stops;
  Random random = random_for(picks, seed_);
  legs_.walk(
      sequence_of(small ? held_karp_tour(matrix) : iterated_local_search(matrix, random), picks),
      route);
  const double bound = small ? route.distance : one_tree_bound(matrix, route.distance);
  route.proven_optimal = bound >= route.distance * (1 - 1e-9);
  route.lower_bound = route.proven_optimal ? route.distance : bound;
}

}  // namespace leafroute

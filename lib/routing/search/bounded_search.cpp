#include "routing/search/bounded_search.hpp"

#include <algorithm>

#include "routing/search/insertion.hpp"
#include "routing/search/local_search.hpp"
#include "routing/search/one_tree.hpp"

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

void BoundedSearch::solve(const Visits& visits, Route& route) {
  double bound = HUGE_VAL;
  if (visits.size() <= most_exact_stops) {
    legs_.fill(visits, table_);
    legs_.walk(table_.sequence(subsets_.shortest(table_)), route);
  } else {
    bound = search_two_way(visits, route);
  }
  route.proven_optimal = bound >= route.distance * (1 - 1e-9);
  route.lower_bound = route.proven_optimal ? route.distance : bound;
}

// Gives the lower bound.
double BoundedSearch::search_two_way(const Visits& visits, Route& route) {
  Picks picks(visits.size());
  std::ranges::transform(visits, picks.begin(), &Visit::location);
  const DistanceMatrix matrix = matrix_for(legs_, picks);
  Random random = random_for(picks, seed_);
  legs_.walk(sequence_of(iterated_local_search(matrix, random), picks), route);
  return one_tree_bound(matrix, route.distance);
}

Tour BoundedSearch::quickly(const Visits& visits) {
  constexpr std::size_t most_solved = 9;  // Up to here, the shortest tour takes no longer to find.
  legs_.fill(visits, table_);
  return visits.size() <= most_solved ? subsets_.shortest(table_) : quick_tour(table_);
}

}  // namespace leafroute

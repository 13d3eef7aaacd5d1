#include "support/bin_problems.hpp"

#include <set>

#include "support/floors.hpp"
#include "support/oracle.hpp"

namespace leafroute::test {
namespace {

double walk_through(const Warehouse& floor, const BinProblem& problem, const Covers& covers) {
  Visits visits = problem.fixed;
  for (std::size_t n = 0; n < covers.size(); ++n) {
    for (const std::size_t bin : covers[n]) visits.push_back(problem.needs[n].bins[bin].visit);
  }
  Picks picks;
  Classes classes;
  for (const Visit& visit : visits) {
    picks.push_back(visit.location);
    classes.push_back(visit.pick_class);
  }
  return shortest_tour(floor, picks, classes);
}

bool is_lean_cover(const Need& need, const std::vector<std::size_t>& bins) {
  Quantity total = 0;
  Quantity least = unlimited;
  for (const std::size_t bin : bins) {
    total += need.bins[bin].available;
    least = std::min(least, need.bins[bin].available);
  }
  return bins.size() <= need.most_bins && total >= need.quantity && total - least < need.quantity;
}

double best_after(const Warehouse& floor, const BinProblem& problem, Covers covers) {
  if (covers.size() == problem.needs.size()) return walk_through(floor, problem, covers);
  const Need& need = problem.needs[covers.size()];
  covers.emplace_back();
  double best = HUGE_VAL;
  for (std::size_t set = 1; set < 1U << need.bins.size(); ++set) {
    covers.back().clear();
    for (std::size_t bin = 0; bin < need.bins.size(); ++bin) {
      if ((set >> bin & 1U) != 0) covers.back().push_back(bin);
    }
    if (is_lean_cover(need, covers.back()))
      best = std::min(best, best_after(floor, problem, covers));
  }
  return best;
}

}  // namespace

BinProblem random_bin_problem(const Warehouse& floor, std::size_t needs, Random& random,
                              std::size_t classes) {
  BinProblem problem;
  const auto any_class = [&] { return static_cast<int>(random.below(classes)); };
  for (const LocationId bin : random_picks(floor, random.below(3), random))
    problem.fixed.push_back({bin, any_class()});
  sort_and_drop_repeats(problem.fixed);
  while (problem.needs.size() < needs) {
    Need& need = problem.needs.emplace_back();
    const Picks bins = random_picks(floor, random.between(2, 4), random);
    const int pick_class = any_class();
    Quantity total = 0;
    for (const LocationId bin : std::set(bins.begin(), bins.end())) {
      need.bins.push_back({{bin, pick_class}, static_cast<Quantity>(random.between(1, 5))});
      total += need.bins.back().available;
    }
    need.quantity = std::min(total, static_cast<Quantity>(random.between(1, 6)));
    for (Need::Bin& bin : need.bins) bin.available = std::min(bin.available, need.quantity);
    std::ranges::sort(need.bins, std::greater<>(), &Need::Bin::available);
    if (random.below(3) > 0) continue;
    need.most_bins = 0;
    for (Quantity left = need.quantity; left > 0;) left -= need.bins[need.most_bins++].available;
  }
  return problem;
}

double best_walk(const Warehouse& floor, const BinProblem& problem) {
  return best_after(floor, problem, {});
}

double walk_of(const Warehouse& floor, const BinProblem& problem, const BinChoice& choice) {
  const Covers covers = covers_among(problem, choice.visits);
  for (std::size_t n = 0; n < covers.size(); ++n) {
    if (!is_lean_cover(problem.needs[n], covers[n])) return HUGE_VAL;
  }
  return walk_through(floor, problem, covers);
}

}  // namespace leafroute::test

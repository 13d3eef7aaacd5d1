#include "allocation/bin_problem.hpp"
#include <algorithm>
#include <span>

namespace leafroute {
namespace {

// With a limit on bins, each must give what the fullest of the others cannot.
void drop_hopeless_bins(Need& need) {
  if (need.most_bins >= need.bins.size()) return;
  Quantity least = need.quantity;
  for (std::size_t bin = 0; bin + 1 < need.most_bins; ++bin) least -= need.bins[bin].available;
  std::erase_if(need.bins, [&](const Need::Bin& bin) { return bin.available < least; });
}

// Takes bins in the given sequence until they are enough, and then gives back those to spare.
std::vector<std::size_t> cover_from(const Need& need, std::vector<std::size_t> bins) {
  Quantity spare = -need.quantity;
  std::size_t count = 0;
  for (; spare < 0; ++count) spare += need.bins[bins.at(count)].available;
  bins.resize(count);
  std::erase_if(bins, [&](std::size_t bin) {
    if (need.bins[bin].available > spare) return false;
    spare -= need.bins[bin].available;
    return true;
  });
  return bins;
}

}  // namespace

std::size_t BinProblem::bin_count() const {
  std::size_t count = fixed.size();
  for (const Need& need : needs) count += need.bins.size();
  return count;
}

Visits BinProblem::candidates() const {
  Visits all;
  all.reserve(bin_count());
  all = fixed;
  for (const Need& need : needs) {
    for (const Need::Bin& bin : need.bins) all.push_back(bin.visit);
  }
  sort_and_drop_repeats(all);
  return all;
}

BinProblem BinProblem::reduced() const {
  BinProblem smaller{fixed};
  for (const Need& need : needs) {
    const auto is_fixed = [&](std::size_t bin) {
      return std::ranges::binary_search(fixed, need.bins[bin].visit);
    };
    if (need.lacking(is_fixed) > 0) drop_hopeless_bins(smaller.needs.emplace_back(need));
  }
  return smaller;
}

Covers covers_among(const BinProblem& problem, const Visits& visits) {
  std::vector<bool> stops(visits.size());
  const auto place = [&](const Visit& visit) {
    return static_cast<std::size_t>(std::ranges::lower_bound(visits, visit) - visits.begin());
  };
  for (const Visit& visit : problem.fixed) stops[place(visit)] = true;

  Covers covers;
  for (const Need& need : problem.needs) {
    const auto is_stop = [&](std::size_t bin) -> bool {
      return stops[place(need.bins[bin].visit)];
    };
    std::vector<std::size_t> fullest_first;
    for (std::size_t bin = 0; bin < need.bins.size(); ++bin) {
      if (std::ranges::binary_search(visits, need.bins[bin].visit)) fullest_first.push_back(bin);
    }
    std::vector<std::size_t> stops_first = fullest_first;
    if (stops_first.size() > 1) std::ranges::stable_partition(stops_first, is_stop);
    covers.push_back(cover_from(need, std::move(stops_first)));
    if (covers.back().size() > need.most_bins) covers.back() = cover_from(need, fullest_first);
    for (const std::size_t bin : covers.back()) stops[place(need.bins[bin].visit)] = true;
  }
  return covers;
}

Cities::Cities(const BinProblem& problem) : visits(problem.candidates()) {
  const auto city_of = [&](const Visit& visit) {
    return static_cast<City>(std::ranges::lower_bound(visits, visit) - visits.begin() + 1);
  };
  for (const Visit& visit : problem.fixed) fixed.push_back(city_of(visit));
  for (const Need& need : problem.needs) {
    std::ranges::transform(need.bins, of_need.emplace_back(need.bins.size()).begin(), city_of,
                           &Need::Bin::visit);
  }
}

BinChoice Cities::choice_of(const Tour& tour) const {
  BinChoice choice{{}, legs.length(tour)};
  for (const City city : std::span(tour).subspan(1)) choice.visits.push_back(legs.visit(city));
  sort_and_drop_repeats(choice.visits);
  return choice;
}

}  // namespace leafroute

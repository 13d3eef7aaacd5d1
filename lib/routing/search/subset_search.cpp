#include "routing/search/subset_search.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace leafroute {
namespace {

// In units of the rounded legs: more than their rounding can add up to, and far less than a step.
constexpr std::uint32_t cost_of_a_stop = SubsetSearch::most_groups + 2;

std::size_t padded(std::size_t columns) {
  return (columns + vector_lanes - 1) / vector_lanes * vector_lanes;
}

}  // namespace

SubsetSearch::SubsetSearch(bool use_lanes) : kernel_(subset_kernel(use_lanes)) {}

double SubsetSearch::work(std::size_t groups, std::size_t cities) {
  if (groups > most_groups) return HUGE_VAL;
  const auto count = static_cast<double>(cities);
  const double vectors = static_cast<double>(padded(cities + 1)) / vector_lanes;
  return std::exp2(static_cast<double>(groups)) * count * (0.5 + 0.25 * vectors) +
         2 * count * count;
}

double SubsetSearch::work(const Groups& groups) {
  std::size_t cities = 0;
  for (const auto& group : groups) cities += group.size();
  return work(groups.size(), cities);
}

Tour SubsetSearch::shortest(const LegTable& table) {
  singles_.resize(table.size() - 1);
  for (City city = 0; auto& group : singles_) group.assign(1, ++city);
  return shortest(table, singles_);
}

Tour SubsetSearch::shortest(const LegTable& table, const Groups& groups) {
  assert(groups.size() <= most_groups);
  number_cities(table, groups);
  round_legs(table, groups.size());
  const std::uint32_t all = (1U << groups.size()) - 1;
  best_.resize((std::size_t{all} + 1) * width_);
  std::copy_n(legs_.data(), width_, best_.data());
  kernel_({all, masks_, width_, legs_.data(), best_.data()});
  return trace(all);
}

void SubsetSearch::number_cities(const LegTable& table, const Groups& groups) {
  masks_.assign(table.size(), 0);
  for (std::size_t group = 0; group < groups.size(); ++group) {
    assert(!groups[group].empty());
    for (const City city : groups[group]) masks_[city] |= 1U << group;
  }
  cities_.assign(1, 0);
  for (std::size_t city = 1; city < table.size(); ++city) {
    if (masks_[city] == 0) continue;
    masks_[cities_.size()] = masks_[city];
    cities_.push_back(static_cast<City>(city));
  }
  masks_.resize(cities_.size());
  width_ = padded(cities_.size());
}

// A power of two keeps whole and half metres exact. No leg is longer than the way through city 0
// would be on a round trip, but an end point breaks that, so all are looked at.
void SubsetSearch::round_legs(const LegTable& table, std::size_t groups) {
  double longest = 1e-100;
  for (const City from : cities_) {
    for (const City to : cities_) {
      if (std::isfinite(table(from, to))) longest = std::max(longest, table(from, to));
    }
  }
  const double units =
      std::exp2(std::floor(std::log2(0.99 * no_way / (longest * static_cast<double>(groups + 1)))));
  legs_.resize(cities_.size() * width_);
  for (std::uint32_t* row = legs_.data(); const City from : cities_) {
    for (std::size_t column = 0; column < cities_.size(); ++column) {
      const double leg = table(from, cities_[column]) * units + (cost_of_a_stop + 0.5);
      row[column] = leg < no_way && table.may_precede(from, cities_[column])
                        ? static_cast<std::uint32_t>(leg)
                        : no_way;
    }
    row += width_;
  }
}

Tour SubsetSearch::trace(std::uint32_t all) {
  const auto best = [&](std::uint32_t set, std::size_t column) {
    return best_.data()[set * width_ + column];
  };
  assert(best(all, 0) < no_way);
  Tour tour;
  std::size_t next = 0;
  for (std::uint32_t set = all; set != 0; set &= ~masks_[next]) {
    std::size_t last = 1;
    while ((masks_[last] & set) == 0 ||
           best(set & ~masks_[last], last) + legs_.data()[last * width_ + next] != best(set, next))
      ++last;
    tour.push_back(cities_[next = last]);
  }
  tour.push_back(0);
  std::ranges::reverse(tour);
  return tour;
}

}  // namespace leafroute

#include "routing/search/subset_search.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <map>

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

// Each class is a stage, whose first row is the last one of the stage before.
Tour SubsetSearch::shortest(const LegTable& table) {
  std::map<int, std::vector<City>> classes;
  cities_.assign(1, 0);
  for (std::size_t city = 1; city < table.size(); ++city)
    classes[table.visit(city).pick_class].push_back(cities_.emplace_back(static_cast<City>(city)));
  round_legs(table, table.size());

  std::size_t rows = 0;
  for (const auto& entry : classes) rows += (std::size_t{1} << entry.second.size()) - 1;
  best_.resize((rows + 1) * width_);
  std::uint32_t* best = best_.data();
  std::copy_n(legs_.data(), width_, best);
  const auto enter = [&](const std::vector<City>& stage) {
    assert(stage.size() <= most_groups);
    masks_.assign(table.size(), 0);
    for (std::size_t i = 0; i < stage.size(); ++i) masks_[stage[i]] = 1U << i;
    return (1U << stage.size()) - 1;
  };
  for (const auto& entry : classes) {
    const std::uint32_t all = enter(entry.second);
    kernel_({all, masks_, width_, legs_.data(), best});
    best += all * width_;
  }

  Tour columns{0};
  for (auto entry = classes.rbegin(); entry != classes.rend(); ++entry) {
    const std::uint32_t all = enter(entry->second);
    trace(all, best -= all * width_, columns);
  }
  return tour_of(std::move(columns));
}

Tour SubsetSearch::shortest(const LegTable& table, const Groups& groups) {
  assert(groups.size() <= most_groups);
  number_cities(table, groups);
  round_legs(table, groups.size() + 1);
  const std::uint32_t all = (1U << groups.size()) - 1;
  best_.resize((std::size_t{all} + 1) * width_);
  std::copy_n(legs_.data(), width_, best_.data());
  kernel_({all, masks_, width_, legs_.data(), best_.data()});
  Tour columns{0};
  trace(all, best_.data(), columns);
  return tour_of(std::move(columns));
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
}

// A power of two keeps whole and half metres exact.
void SubsetSearch::round_legs(const LegTable& table, std::size_t most_legs) {
  width_ = padded(cities_.size());
  double longest = 1e-100;
  for (const City from : cities_) {
    for (const City to : cities_) {
      if (std::isfinite(table(from, to))) longest = std::max(longest, table(from, to));
    }
  }
  const double units =
      std::exp2(std::floor(std::log2(0.99 * no_way / (longest * static_cast<double>(most_legs)))));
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

// Goes on backward from the last of the columns.
void SubsetSearch::trace(std::uint32_t all, const std::uint32_t* best, Tour& columns) {
  assert(best[all * width_ + columns.back()] < no_way);
  for (std::uint32_t set = all; set != 0; set &= ~masks_[columns.back()]) {
    const City next = columns.back();
    City last = 1;
    while ((masks_[last] & set) == 0 ||
           best[(set & ~masks_[last]) * width_ + last] + legs_.data()[last * width_ + next] !=
               best[set * width_ + next])
      ++last;
    columns.push_back(last);
  }
}

Tour SubsetSearch::tour_of(Tour columns) const {
  std::reverse(columns.begin() + 1, columns.end());
  for (City& column : columns) column = cities_[column];
  return columns;
}

}  // namespace leafroute

#pragma once

#include "routing/search/subset_kernel.hpp"
#include "warehouse/leg_table.hpp"

namespace leafroute {

/// The shortest tour that visits a city of each of a few groups, by dynamic programming over sets
/// of groups (Held and Karp, 1962). It heeds directions and classes, and its cost does not depend
/// on the floor. Of tours that are equal but for rounding, it takes one with the fewest stops.
class SubsetSearch {
 public:
  /// Groups may share cities.
  using Groups = std::vector<std::vector<City>>;
  static constexpr std::size_t most_groups = 16;

  explicit SubsetSearch(bool use_lanes = true);

  /// About the nanoseconds that it takes; infinite past `most_groups`.
  static double work(std::size_t groups, std::size_t cities);
  static double work(const Groups& groups);

  Tour shortest(const LegTable& table, const Groups& groups);
  /// Through every city, of which no class may have more than `most_groups`.
  Tour shortest(const LegTable& table);

 private:
  void number_cities(const LegTable& table, const Groups& groups);
  void round_legs(const LegTable& table, std::size_t most_legs);
  void trace(std::uint32_t all, const std::uint32_t* best, Tour& columns);
  Tour tour_of(Tour columns) const;

  SubsetKernel kernel_;
  std::vector<City> cities_;          // Those of the groups, by column, after city 0.
  std::vector<std::uint32_t> masks_;  // By column, the groups that it is in.
  std::size_t width_ = 0;
  AlignedWords legs_;
  AlignedWords best_;
};

}  // namespace leafroute

#pragma once

#include <cmath>

#include "warehouse/leg_table.hpp"

/// Quick ways to build and mend a tour that starts with city 0. All heed directions and classes.
namespace leafroute {

struct Insertion {
  double added = HUGE_VAL;
  std::size_t place = 0;  ///< In the tour, which the city then has.
};

Insertion cheapest_insertion(const LegTable& table, const Tour& tour, City city);
inline void insert(Tour& tour, std::size_t place, City city) {
  tour.insert(tour.begin() + static_cast<std::ptrdiff_t>(place), city);
}

/// Reverses stretches while that shortens the tour (2-opt), and gives the gain.
double reverse_stretches(const LegTable& table, Tour& tour);

/// Through every city, by farthest insertion and 2-opt. It is a few percent above the shortest.
Tour quick_tour(const LegTable& table);

}  // namespace leafroute

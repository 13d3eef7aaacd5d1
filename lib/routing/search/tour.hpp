#pragma once

#include <array>
#include <cstdint>
#include <leafroute/route.hpp>
#include <vector>

#include "base/random.hpp"
#include "warehouse/leg_table.hpp"
#include "warehouse/legs.hpp"

namespace leafroute {

/// The distances among picks. Throws Error if there are more than the limit for searching.
DistanceMatrix matrix_for(Legs& legs, const Picks& picks);

/// Random numbers that depend on the order alone, and so not on which thread routes it.
Random random_for(const Picks& sorted_picks, std::uint64_t seed);

/// The length of the walk that a tour stands for.
double tour_length(const DistanceMatrix& matrix, const Tour& tour);

Tour nearest_neighbour_tour(const DistanceMatrix& matrix);

/// The picks in the order of the tour, read from the I/O point and toward the end point.
Picks sequence_of(Tour tour, const Picks& picks);

/// What a change did to a tour: how much longer it is, and the cities that have new neighbours.
struct Kick {
  double change;
  std::array<City, 6> touched;
};

/// Swaps two random adjacent stretches of at most `span` cities: a double-bridge move, which
/// 2-opt cannot undo in one step. The tour needs at least four cities.
Kick double_bridge(const DistanceMatrix& matrix, Tour& tour, std::size_t span, Random& random);

}  // namespace leafroute

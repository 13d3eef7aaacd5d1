#pragma once

#include <cstdint>

#include "warehouse/graph_legs.hpp"
#include "warehouse/pick_sorter.hpp"

namespace leafroute {

/// What `optimal` does on a floor too wide for the exact engine: Held-Karp for small orders, and
/// for the rest iterated local search with a lower bound beside it.
class BoundedSearch {
 public:
  static constexpr std::size_t most_exact_stops = 13;

  BoundedSearch(const Warehouse& warehouse, std::uint64_t seed)
      : sorter_(warehouse), legs_(warehouse), seed_(seed) {}

  void solve(const Picks& order, Route& route);

 private:
  PickSorter sorter_;
  GraphLegs legs_;
  std::uint64_t seed_;
};

}  // namespace leafroute

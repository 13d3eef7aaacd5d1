#pragma once

#include "routing/search/subset_search.hpp"
#include "warehouse/graph_legs.hpp"

namespace leafroute {

/// Routes without the exact engine: small orders by a SubsetSearch, with proof, and the rest by
/// iterated local search with a lower bound beside it.
class BoundedSearch {
 public:
  static constexpr std::size_t most_exact_stops = 13;
  /// Up to here, the shortest tour takes little longer to find than a quick one.
  static constexpr std::size_t most_stops_priced = 10;

  BoundedSearch(const Warehouse& warehouse, std::uint64_t seed, bool use_lanes)
      : warehouse_(warehouse), legs_(warehouse), subsets_(use_lanes), seed_(seed) {}

  /// The visits are sorted and distinct.
  void solve(const Visits& visits, Route& route);

  /// In microseconds: the shortest for a few visits, and for more a few percent above it.
  double quick_length(const Visits& visits) {
    return table_.length(quickly(leading_visits(visits)));
  }
  void sketch(const Visits& visits, Route& route);

 private:
  Tour quickly(const Visits& visits);
  Visits leading_visits(const Visits& visits);
  void walk(const Visits& leading, const Tour& tour, Route& route);
  double solve_by_table(const Visits& visits, Route& route);
  double search_two_way(const Visits& visits, Route& route);

  Warehouse warehouse_;
  GraphLegs legs_;
  Visits along_;
  LegTable table_;
  SubsetSearch subsets_;
  std::uint64_t seed_;
};

}  // namespace leafroute

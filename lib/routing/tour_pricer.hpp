#pragma once

#include <optional>
#include <span>

#include "routing/exact/engine.hpp"
#include "warehouse/graph_legs.hpp"

namespace leafroute {

/// Gives tour lengths to searches that ask for millions. They are exact wherever the exact engine
/// is cheap, and on wider floors those of a quick local search. One per thread; copies share the
/// compiled program.
class TourPricer {
 public:
  explicit TourPricer(const Warehouse& warehouse, bool use_lanes = true);

  void price(std::span<const Picks> orders, std::span<double> lengths);
  /// A route as good as the prices are.
  void route(const Picks& picks, Route& route);
  /// Lengths that differ by less are equal but for rounding.
  double tie() const { return engine_ ? tie_in_units * engine_->resolution() : tie_in_doubles; }

 private:
  // Each rounded position adds up to one unit of the engine to a tour's length.
  static constexpr double tie_in_units = 16;
  static constexpr double tie_in_doubles = 1e-7;

  std::optional<exact::Engine> engine_;
  PickSorter sorter_;
  GraphLegs legs_;
};

}  // namespace leafroute

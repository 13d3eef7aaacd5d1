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
  explicit TourPricer(const Warehouse& warehouse);

  void price(std::span<const Picks> orders, std::span<double> lengths);
  /// A route as good as the prices are.
  void route(const Picks& picks, Route& route);
  /// Lengths that differ by less are equal but for rounding.
  double tie() const { return engine_ ? 16 * engine_->resolution() : 1e-7; }

 private:
  std::optional<exact::Engine> engine_;
  PickSorter sorter_;
  GraphLegs legs_;
};

}  // namespace leafroute

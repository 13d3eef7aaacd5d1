#pragma once

#include <functional>

#include "slotting/forecast.hpp"

namespace leafroute {

struct SwapSettings {
  std::size_t most_displaced = SIZE_MAX;
  /// As a share of the usual first temperature. A good start needs less.
  double heat = 1;
  std::uint64_t seed = 1;
  std::size_t threads = 1;
  /// Given the nanoseconds of work so far, roughly, how far the search has come. It ends at 1.
  std::function<double(double work)> progress{};
};

/// Simulated annealing over swaps of two slots' contents. Gives the best arrangement met.
Arrangement search_swaps(const Site& site, const Slots& slots, std::span<const PastOrder> orders,
                         const Forecast& forecast, Walks& walks, Arrangement start,
                         const SwapSettings& settings);

}  // namespace leafroute

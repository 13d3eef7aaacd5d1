#pragma once

#include "base/limits.hpp"
#include "db/operations/checks.hpp"
#include "db/operations/session.hpp"
#include "experiments/curves.hpp"

/// What the study and the comparison of layouts share.
namespace leafroute::db {

inline constexpr std::size_t largest_sampled_order = 1000;
inline constexpr std::size_t most_sampled_orders = 100'000;

inline void check(const Sampling& sampling) {
  require_within("orders", sampling.orders, 2, most_sampled_orders);
  require_within("composite-orders", sampling.composite_orders, 2, limits::count);
}

inline CurveSettings curve_settings(const Sampling& sampling, const Operation& operation,
                                    const std::string& stage) {
  return {.orders = sampling.orders,
          .seed = operation.seed(),
          .threads = operation.threads(),
          .progress = operation.progress(stage),
          .composite_orders = sampling.composite_orders};
}

}  // namespace leafroute::db

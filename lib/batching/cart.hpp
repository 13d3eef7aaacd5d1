#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include "stock/stock.hpp"

namespace leafroute {

/// What is on a cart, or the most that may be.
struct Load {
  Quantity items = 0;
  std::size_t orders = 0;
  double weight = 0;

  Load operator+(const Load& other) const {
    return {items + other.items, orders + other.orders, weight + other.weight};
  }
  Load operator-(const Load& other) const {
    return {items - other.items, orders - other.orders, weight - other.weight};
  }
  // The slack is for the rounding of sums of weights.
  bool within(const Load& limit) const {
    return items <= limit.items && orders <= limit.orders && weight <= limit.weight * (1 + 1e-12);
  }
};

inline constexpr Load no_load_limit{unlimited, SIZE_MAX, HUGE_VAL};

struct CartOrder {
  Picks picks;
  Load load;
};

/// Orders that share one walk, as indexes into the list of all.
struct Batch {
  std::vector<std::size_t> orders{};
  Load load{};
  double length = 0;
};
using Batches = std::vector<Batch>;

inline void gather_picks(const std::vector<CartOrder>& orders, const Batch& batch, Picks& picks) {
  picks.clear();
  for (const std::size_t order : batch.orders)
    picks.insert(picks.end(), orders[order].picks.begin(), orders[order].picks.end());
}

inline double total_length(const Batches& batches) {
  double total = 0;
  for (const Batch& batch : batches) total += batch.length;
  return total;
}

}  // namespace leafroute

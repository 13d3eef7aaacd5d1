#pragma once

#include "base/random.hpp"
#include "batching/cart.hpp"

namespace leafroute {

/// The pickers who work carts off, back to back. With none, only the walk counts.
struct Shift {
  std::vector<double> free_from{};  ///< By picker, in seconds from its start.
  double speed = 1;
  double trip_seconds = 0;

  /// What starting a trip costs, as a length.
  double trip_cost() const { return trip_seconds * speed; }
  double seconds_of(const Batch& batch, const CartOrders& orders) const;
};

/// What a plan is judged by, in this sequence.
struct Score {
  double lateness = 0;  ///< In seconds, summed over the orders.
  double cost = 0;      ///< The working time, as a length and without the handling.
  double end = 0;

  /// Costs that differ by less than `tie` are equal.
  bool beats(const Score& other, double tie) const;
};

/// Less is only rounding, as it is to the view `late_orders`.
inline constexpr double least_lateness = 1e-3;

/// Up to this many batches, every sequence is tried.
inline constexpr std::size_t most_sequenced = 7;

/// Whether any order can be late.
bool has_due_times(const CartOrders& orders, const Shift& shift);
double due_of(const Batch& batch, const CartOrders& orders);
/// Of its orders, if it is back at `end`.
double lateness_of(const Batch& batch, const CartOrders& orders, double end);

/// Gives each batch, the earliest due first, to the picker who is free first.
Score schedule_by_due(Batches& batches, const CartOrders& orders, const Shift& shift);

/// Improves the batches' pickers and sequence, first for lateness and then for an early end, and
/// sets their times. It is exact for a few batches, and otherwise makes so many tries for each.
Score improve_schedule(Batches& batches, const CartOrders& orders, const Shift& shift,
                       std::size_t tries);

/// A quick test: true only if some order must be late however these batches are scheduled.
bool must_be_late(const Batches& batches, const CartOrders& orders, const Shift& shift);

}  // namespace leafroute

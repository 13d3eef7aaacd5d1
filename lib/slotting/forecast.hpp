#pragma once

#include <span>

#include "slotting/slots.hpp"
#include "slotting/walks.hpp"

namespace leafroute {

/// What a placement is expected to cost: the walks of the past orders, by weight, and a guess at
/// the demand that they do not show. Without that guess, a search would put a rare SKU anywhere
/// along the few walks that it has been on, and a new one in the last corner.
class Forecast {
 public:
  /// With `guess` false, only the orders count. `start` is a fair placement.
  Forecast(const Site& site, const Slots& slots, std::span<const PastOrder> orders, Walks& walks,
           const Placement& start, bool guess);

  /// What a facing costs in a bin, apart from the walks.
  double cost_in(FacingId facing, LocationId bin) const {
    return unseen_[facing] * slots_.round_trips[to_index(bin)] +
           climbing_[facing] * site_.floor.location(bin).level;
  }
  double mean_walk() const { return mean_walk_; }
  /// A move must save more than this to be worth making.
  double price_of_a_move() const { return price_of_a_move_; }

 private:
  const Site& site_;
  const Slots& slots_;
  std::vector<double> unseen_;  // By facing, in round trips.
  std::vector<double> climbing_;
  double mean_walk_ = 0;
  double price_of_a_move_ = 0;
};

/// Halves an order's weight for each so many days before the latest. The weights' mean is 1.
void weigh_by_age(std::span<PastOrder> orders, double half_life);

}  // namespace leafroute

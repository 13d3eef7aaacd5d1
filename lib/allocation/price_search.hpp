#pragma once

#include "allocation/relaxation.hpp"

namespace leafroute {

/// Raises one branch's bound by the volume algorithm (Barahona and Anbil, 2000). It steps from the
/// best prices so far along a running mean of the shortfalls, and the same mean of the tours tells
/// how often each spot is passed.
class PriceSearch {
 public:
  /// `patience` is the number of runs over which the bound must rise enough to go on.
  PriceSearch(const Relaxation& relaxation, Relaxation::Branch branch, double bound,
              std::size_t patience);

  Relaxation::Branch& branch() { return branch_; }
  double bound() const { return bound_; }
  const std::vector<double>& best_prices() const { return best_prices_; }
  const std::vector<float>& often_passed() const { return often_passed_; }

  /// Takes in the engine's result and sets the next prices, in the hope of reaching `goal`. Says
  /// whether that hope is left.
  bool step(double goal);

 private:
  void take_in();
  void move_prices(double goal);

  Relaxation::Branch branch_;
  double bound_;
  std::size_t patience_;
  std::size_t runs_ = 0;
  double best_value_ = -HUGE_VAL;
  double value_at_last_look_ = -HUGE_VAL;
  double pace_;
  std::vector<double> best_prices_;
  std::vector<double> direction_;
  std::vector<float> often_passed_;
};

}  // namespace leafroute

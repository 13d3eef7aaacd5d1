#pragma once

#include "batching/shift.hpp"

namespace leafroute {

/// Keeps the lateness of carts up to date while a search changes them. Each picker takes the
/// earliest due first, which is on time if any sequence is.
class Timetable {
 public:
  /// The batches stay where they are, and may be empty.
  void reset(std::vector<const Batch*> batches, const CartOrders& orders, const Shift& shift);

  /// False if no order can be late.
  bool matters() const { return !lateness_.empty(); }
  std::size_t pickers() const { return lateness_.size(); }
  double lateness() const;
  /// Of two pickers, who may be one.
  double lateness(std::size_t a, std::size_t b) const {
    return matters() ? lateness_[a] + (a == b ? 0 : lateness_[b]) : 0;
  }

  /// To be told when a batch has other orders, and then when a picker has other work.
  void update_batch(std::size_t index);
  void update_pickers(std::size_t a, std::size_t b);

 private:
  double lateness_now(std::size_t picker);

  std::vector<const Batch*> batches_;
  const CartOrders* orders_ = nullptr;
  const Shift* shift_ = nullptr;
  std::vector<double> seconds_;
  std::vector<double> dues_;
  std::vector<double> lateness_;  // By picker.
  std::vector<std::pair<double, std::size_t>> sequence_;
};

}  // namespace leafroute

#include "batching/timetable.hpp"

#include <algorithm>
#include <numeric>

namespace leafroute {

void Timetable::reset(std::vector<const Batch*> batches, const CartOrders& orders,
                      const Shift& shift) {
  batches_ = std::move(batches);
  orders_ = &orders;
  shift_ = &shift;
  seconds_.resize(batches_.size());
  dues_.resize(batches_.size());
  for (std::size_t index = 0; index < batches_.size(); ++index) update_batch(index);
  lateness_.resize(std::isfinite(std::ranges::min(dues_)) ? shift.free_from.size() : 0);
  for (std::size_t picker = 0; picker < pickers(); ++picker)
    lateness_[picker] = lateness_now(picker);
}

double Timetable::lateness() const {
  return std::accumulate(lateness_.begin(), lateness_.end(), 0.0);
}

void Timetable::update_batch(std::size_t index) {
  seconds_[index] = shift_->seconds_of(*batches_[index], *orders_);
  dues_[index] = due_of(*batches_[index], *orders_);
}

void Timetable::update_pickers(std::size_t a, std::size_t b) {
  lateness_[a] = lateness_now(a);
  if (b != a) lateness_[b] = lateness_now(b);
}

double Timetable::lateness_now(std::size_t picker) {
  sequence_.clear();
  for (std::size_t index = 0; index < batches_.size(); ++index) {
    if (batches_[index]->picker == picker && dues_[index] < HUGE_VAL)
      sequence_.emplace_back(dues_[index], index);
  }
  std::ranges::sort(sequence_);
  double clock = shift_->free_from[picker];
  double lateness = 0;
  for (const auto& [due, index] : sequence_) {
    clock += seconds_[index];
    if (clock > due) lateness += lateness_of(*batches_[index], *orders_, clock);
  }
  return lateness;
}

}  // namespace leafroute

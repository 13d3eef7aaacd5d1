#include "batching/shift.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace leafroute {
namespace {

constexpr std::size_t most_schedule_tries = 2'000'000;

using Sequence = std::vector<std::size_t>;

class Scheduler {
 public:
  Scheduler(Batches& batches, const CartOrders& orders, const Shift& shift)
      : batches_(batches), orders_(orders), shift_(shift) {
    for (const Batch& batch : batches) {
      seconds_.push_back(shift.seconds_of(batch, orders));
      dues_.push_back(due_of(batch, orders));
    }
  }

  // The longer first among equals, which evens the pickers out.
  Sequence by_due() const {
    Sequence sequence(batches_.size());
    std::iota(sequence.begin(), sequence.end(), std::size_t{0});
    std::ranges::sort(sequence, {},
                      [&](std::size_t i) { return std::tuple(dues_[i], -seconds_[i], i); });
    return sequence;
  }

  Score deal(const Sequence& sequence) {
    free_ = shift_.free_from;
    for (const std::size_t i : sequence) {
      const auto first = std::ranges::min_element(free_);
      place(i, static_cast<std::size_t>(first - free_.begin()), *first);
    }
    return score();
  }

  Score try_all() {
    Sequence sequence = by_due();
    Sequence best = sequence;
    Score least = deal(best);
    std::ranges::sort(sequence);
    do {
      if (const Score found = deal(sequence); found.beats(least, HUGE_VAL))
        std::tie(least, best) = std::pair(found, sequence);
    } while (std::ranges::next_permutation(sequence).found);
    return deal(best);
  }

  // From the pickers that the batches have, moves one or swaps two while that does no harm.
  Score descend(std::size_t tries) {
    std::vector<Sequence> work(shift_.free_from.size());
    Sequence start = by_due();
    std::ranges::stable_sort(start, {}, [&](std::size_t i) { return batches_[i].start; });
    for (const std::size_t i : start) work[batches_[i].picker].push_back(i);

    Random random(1);
    std::array<Sequence, 2> before;
    for (; tries > 0; --tries) {
      const std::size_t a = random.below(work.size());
      const std::size_t b = random.below(work.size());
      if (work[a].empty()) continue;
      const auto burden = [&] { return std::pair(burden_of(work[a], a), burden_of(work[b], b)); };
      const auto [a_before, b_before] = burden();
      before[0] = work[a];
      before[1] = work[b];
      shake(work[a], work[b], random);
      const auto [a_after, b_after] = burden();
      const double later = a_after.first + b_after.first - a_before.first - b_before.first;
      if (later < -least_lateness ||
          (later <= 0 && a_after.second + b_after.second <= a_before.second + b_before.second))
        continue;
      work[a] = before[0];
      work[b] = before[1];
    }
    free_ = shift_.free_from;
    for (std::size_t picker = 0; picker < work.size(); ++picker) {
      Sequence by_own_due = work[picker];  // Which leaves most slack, if it is no later.
      std::ranges::stable_sort(by_own_due, {}, [&](std::size_t i) { return dues_[i]; });
      if (burden_of(by_own_due, picker).first <= burden_of(work[picker], picker).first)
        work[picker] = by_own_due;
      for (const std::size_t i : work[picker]) place(i, picker, free_[picker]);
    }
    return score();
  }

  bool overruns() const {
    double needed = 0;
    for (const std::size_t i : by_due()) {
      double available = least_lateness;
      for (const double from : shift_.free_from) available += std::max(dues_[i] - from, 0.0);
      needed += seconds_[i];
      if (needed > available) return true;
    }
    return false;
  }

 private:
  void place(std::size_t i, std::size_t picker, double& clock) {
    batches_[i].picker = picker;
    batches_[i].start = clock;
    batches_[i].end = clock += seconds_[i];
  }
  double late(std::size_t i, double end) const {
    return end > dues_[i] ? lateness_of(batches_[i], orders_, end) : 0;
  }

  Score score() const {
    Score total;
    for (std::size_t i = 0; i < batches_.size(); ++i)
      total = {total.lateness + late(i, batches_[i].end),
               total.cost + batches_[i].length + shift_.trip_cost(),
               std::max(total.end, batches_[i].end)};
    return total;
  }

  // Its lateness, and the square of its end, whose sum is least when the pickers end together.
  std::pair<double, double> burden_of(const Sequence& work, std::size_t picker) const {
    double clock = shift_.free_from[picker];
    double lateness = 0;
    for (const std::size_t i : work) lateness += late(i, clock += seconds_[i]);
    return {lateness, clock * clock};
  }

  // A batch mostly goes to about the same place in the other's sequence.
  static void shake(Sequence& from, Sequence& to, Random& random) {
    const std::size_t taken = random.below(from.size());
    const std::size_t place = random.below(2) == 0 ? random.below(to.size() + 1)
                                                   : std::min(taken + random.below(2), to.size());
    if (place < to.size() && random.below(2) == 0) {
      std::swap(from[taken], to[place]);
      return;
    }
    const std::size_t batch = from[taken];
    from.erase(from.begin() + static_cast<std::ptrdiff_t>(taken));
    to.insert(to.begin() + static_cast<std::ptrdiff_t>(std::min(place, to.size())), batch);
  }

  Batches& batches_;
  const CartOrders& orders_;
  const Shift& shift_;
  std::vector<double> seconds_;
  std::vector<double> dues_;
  std::vector<double> free_;
};

Score walk_alone(const Batches& batches) { return {.cost = total_length(batches)}; }

}  // namespace

double Shift::seconds_of(const Batch& batch, const CartOrders& orders) const {
  double seconds = batch.orders.empty() ? 0 : trip_seconds + batch.length / speed;
  for (const std::size_t order : batch.orders) seconds += orders[order].seconds;
  return seconds;
}

bool Score::beats(const Score& other, double tie) const {
  if (std::abs(lateness - other.lateness) > least_lateness) return lateness < other.lateness;
  if (std::abs(cost - other.cost) > tie) return cost < other.cost;
  return end < other.end - least_lateness;
}

bool has_due_times(const CartOrders& orders, const Shift& shift) {
  return !shift.free_from.empty() && std::ranges::any_of(orders, [](const CartOrder& order) {
    return std::isfinite(order.due);
  });
}

double due_of(const Batch& batch, const CartOrders& orders) {
  double due = HUGE_VAL;
  for (const std::size_t order : batch.orders) due = std::min(due, orders[order].due);
  return due;
}

double lateness_of(const Batch& batch, const CartOrders& orders, double end) {
  double lateness = 0;
  for (const std::size_t order : batch.orders)
    lateness += end > orders[order].due + least_lateness ? end - orders[order].due : 0;
  return lateness;
}

Score schedule_by_due(Batches& batches, const CartOrders& orders, const Shift& shift) {
  if (shift.free_from.empty()) return walk_alone(batches);
  Scheduler scheduler(batches, orders, shift);
  return scheduler.deal(scheduler.by_due());
}

Score improve_schedule(Batches& batches, const CartOrders& orders, const Shift& shift,
                       std::size_t tries) {
  if (shift.free_from.empty()) return walk_alone(batches);
  Scheduler scheduler(batches, orders, shift);
  return batches.size() <= most_sequenced
             ? scheduler.try_all()
             : scheduler.descend(std::min(tries * batches.size(), most_schedule_tries));
}

bool must_be_late(const Batches& batches, const CartOrders& orders, const Shift& shift) {
  Batches copy = batches;
  return !shift.free_from.empty() && Scheduler(copy, orders, shift).overruns();
}

}  // namespace leafroute

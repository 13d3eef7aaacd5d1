#include "routing/search/local_search.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace leafroute {

LocalSearch::LocalSearch(const DistanceMatrix& matrix)
    : matrix_(matrix),
      width_(std::min<std::size_t>(8, matrix.size() - 1)),
      place_(matrix.size()),
      queued_(matrix.size()) {
  Tour others(matrix.size());
  for (std::size_t city = 0; city < matrix.size(); ++city) {
    std::iota(others.begin(), others.end(), City{0});
    const auto nearest = others.begin() + static_cast<std::ptrdiff_t>(width_);
    std::ranges::partial_sort(others, nearest, {}, [&](City other) {
      return std::pair(other == city ? HUGE_VAL : matrix(city, other), other);
    });
    neighbours_.insert(neighbours_.end(), others.begin(), nearest);
    negligible_ = std::max(negligible_, 1e-11 * std::abs(matrix(0, city)));
  }
}

double LocalSearch::improve(Tour& tour, std::span<const City> touched) {
  if (tour.size() < 4) return 0;
  for (const City city : touched) wake(city);
  tour_.swap(tour);
  for (std::size_t i = 0; i < tour_.size(); ++i) place_[tour_[i]] = i;
  double total = 0;
  while (!queue_.empty()) {
    const City city = queue_.back();
    queue_.pop_back();
    queued_[city] = 0;
    const double gain = improve_at(city, true);
    total += gain > 0 ? gain : improve_at(city, false);
  }
  tour_.swap(tour);
  return total;
}

// In Lin and Kernighan's names: (t1, t2) and (t3, t4) are removed, and (t2, t3) is added.
double LocalSearch::improve_at(City t1, bool forward) {
  const City t2 = beside(t1, forward);
  for (const City t3 : near(t2)) {
    const double opened = matrix_(t1, t2) - matrix_(t2, t3);
    if (opened <= negligible_) break;
    if (t3 == t1 || t3 == beside(t2, forward)) continue;
    for (const bool closable : {true, false}) {
      const City t4 = beside(t3, closable != forward);
      const double gain = opened + matrix_(t3, t4);
      if (const double closed = gain - matrix_(t4, t1); closable && closed > negligible_) {
        exchange(t1, t2, t4, t3);
        return closed;
      }
      if (const double closed = third_exchange({t1, t2, t3, t4}, gain, forward, closable);
          closed > 0)
        return closed;
    }
  }
  return 0;
}

// Goes on by adding (t4, t5) and removing (t5, t6), and closes the tour with (t6, t1).
double LocalSearch::third_exchange(const std::array<City, 4>& t, double gain, bool forward,
                                   bool closable) {
  const auto [t1, t2, t3, t4] = t;
  if (t4 == t1) return 0;
  for (const City t5 : near(t4)) {
    const double opened = gain - matrix_(t4, t5);
    if (opened <= negligible_) break;
    if (t5 == t3 || t5 == t1 || t5 == beside(t4, closable != forward)) continue;
    const auto closed = [&](City t6) { return opened + matrix_(t5, t6) - matrix_(t6, t1); };
    const bool inside = between(t2, t5, t3, forward);
    if (closable) {
      const City t6 = beside(t5, inside == forward);
      if (closed(t6) <= negligible_) continue;
      exchange(t1, t2, t4, t3);
      exchange(t1, t4, t6, t5);
      return closed(t6);
    }
    if (!inside) continue;  // Only a cut in the loop from t2 to t3 makes one tour again.
    if (const City t6 = beside(t5, forward); closed(t6) > negligible_) {
      exchange(t1, t2, t3, t4);
      exchange(t1, t3, t6, t5);
      exchange(t3, t5, t2, t4);
      return closed(t6);
    }
    if (const City t6 = beside(t5, !forward); t5 != t2 && closed(t6) > negligible_) {
      exchange(t1, t2, t6, t5);
      exchange(t2, t5, t3, t4);
      return closed(t6);
    }
  }
  return 0;
}

City LocalSearch::beside(City city, bool forward) const {
  const std::size_t at = place_[city];
  if (forward) return tour_[at + 1 == tour_.size() ? 0 : at + 1];
  return tour_[at == 0 ? tour_.size() - 1 : at - 1];
}

bool LocalSearch::between(City from, City city, City to, bool forward) const {
  const std::size_t low = place_[forward ? from : to];
  const std::size_t high = place_[forward ? to : from];
  const std::size_t at = place_[city];
  return low <= high ? low <= at && at <= high : low <= at || at <= high;
}

// Replaces (a, b) and (c, d), which run the same way round, by (a, c) and (b, d).
void LocalSearch::exchange(City a, City b, City c, City d) {
  const bool forward = beside(a, true) == b;
  std::size_t low = place_[forward ? a : b];
  std::size_t high = place_[forward ? c : d];
  if (low > high) std::swap(low, high);
  std::reverse(tour_.data() + low + 1, tour_.data() + high + 1);
  for (std::size_t i = low + 1; i <= high; ++i) place_[tour_[i]] = i;
  for (const City city : {a, b, c, d}) wake(city);
}

void LocalSearch::wake(City city) {
  if (queued_[city] != 0) return;
  queued_[city] = 1;
  queue_.push_back(city);
}

}  // namespace leafroute

// A run of the tour is taken out, and one pass over the orders that stop in it prices every place
// where it could go back, both ways round. A place is then drawn, the cheaper the likelier.

#include "slotting/sequence_search.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <numeric>
#include <tuple>

namespace leafroute {
namespace {

// As shares of all walks together, for each city.
constexpr double hottest = 0.1;
constexpr double coldest = 0.002;
// Runs are mostly short: their length is the tour's to a power from 0 to 1, drawn with this bias.
constexpr double shortness = 1.5;

class SequenceSearch {
 public:
  SequenceSearch(const SequenceProblem& problem, Tour tour)
      : legs_(problem.legs),
        orders_(problem.orders),
        tour_(std::move(tour)),
        places_(tour_.size()),
        of_city_(tour_.size()),
        listed_(orders_.size()) {
    number_places();
    for (std::size_t index = 0; index < orders_.size(); ++index) {
      Tour& stops = orders_[index];
      stops.push_back(0);
      sort(stops);
      stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
      total_ += legs_.length(stops);
      for (const City city : stops) of_city_[city].push_back(index);
    }
  }

  std::pair<double, Tour> run(const std::function<double(double)>& progress, Random& random) {
    std::pair best(total_, tour_);
    const std::size_t cities = tour_.size() - 1;
    for (double share = progress(0); share < 1 && cities > 1; share = progress(work_)) {
      const auto length = static_cast<std::size_t>(
          std::pow(static_cast<double>(cities + 1), std::pow(random.unit(), shortness)));
      first_ = random.between(1, cities + 1 - length);
      end_ = first_ + length;
      price_places();
      const double temperature =
          total_ / static_cast<double>(cities) * hottest * std::pow(coldest / hottest, share);
      put_back(temperature, random);
      if (total_ < best.first) best = {total_, tour_};
    }
    return best;
  }

 private:
  void number_places() {
    for (std::size_t place = 0; place < tour_.size(); ++place) places_[tour_[place]] = place;
  }
  void sort(Tour& stops) const {
    std::ranges::sort(stops, {}, [&](City city) { return places_[city]; });
  }

  // Place p is after the city at p of the tour without the run.
  void price_places() {
    touched_.clear();
    for (std::size_t place = first_; place < end_; ++place) {
      for (const std::size_t order : of_city_[tour_[place]]) {
        if (!listed_[order]) touched_.push_back(order);
        listed_[order] = true;
      }
    }
    for (std::vector<double>& costs : costs_) costs.assign(tour_.size() - (end_ - first_), 0);
    for (const std::size_t order : touched_) {
      listed_[order] = false;
      add_rises(orders_[order]);
    }
    for (std::vector<double>& costs : costs_)
      std::partial_sum(costs.begin(), costs.end(), costs.begin());
    work_ += 4 * static_cast<double>(tour_.size());
  }

  // The cost of a place changes only at the order's other stops.
  void add_rises(const Tour& stops) {
    std::size_t in = 1;
    while (places_[stops[in]] < first_) ++in;
    std::size_t out = in;
    double turning = 0;
    for (; out + 1 < stops.size() && places_[stops[out + 1]] < end_; ++out)
      turning += legs_(stops[out + 1], stops[out]) - legs_(stops[out], stops[out + 1]);

    std::array<double, 2> before{0, -turning};
    for (std::size_t i = 0; i < stops.size();) {
      const std::size_t next = i + 1 == in ? out + 1 : i + 1;
      const City from = stops[i];
      const City to = next < stops.size() ? stops[next] : 0;
      const std::array after = {legs_(from, stops[in]) + legs_(stops[out], to) - legs_(from, to),
                                legs_(from, stops[out]) + legs_(stops[in], to) - legs_(from, to)};
      const std::size_t place = places_[from] - (i < in ? 0 : end_ - first_);
      for (std::size_t way = 0; way < 2; ++way) costs_[way][place] += after[way] - before[way];
      before = after;
      i = next;
    }
    work_ += static_cast<double>(stops.size());
  }

  void put_back(double temperature, Random& random) {
    constexpr double hopeless = 12;
    const double present = costs_[0][first_ - 1];
    std::tuple<double, std::size_t, std::size_t> drawn{HUGE_VAL, 0, first_ - 1};
    for (std::size_t way = 0; way < 2; ++way) {
      for (std::size_t place = 0; place < costs_[way].size(); ++place) {
        if (costs_[way][place] > present + hopeless * temperature) continue;
        drawn = std::min(
            drawn,
            {costs_[way][place] + temperature * std::log(-std::log(random.unit())), way, place});
      }
    }
    const auto [noisy, way, place] = drawn;
    if (place == first_ - 1 && (way == 0 || end_ - first_ == 1)) return;
    total_ += costs_[way][place] - present;
    City* const cities = tour_.data();
    if (way == 1) std::reverse(cities + first_, cities + end_);
    if (place < first_) {
      std::rotate(cities + place + 1, cities + first_, cities + end_);
    } else {
      std::rotate(cities + first_, cities + end_, cities + place + 1 + (end_ - first_));
    }
    number_places();
    for (const std::size_t order : touched_) {
      sort(orders_[order]);
      work_ += static_cast<double>(orders_[order].size());
    }
  }

  const LegTable& legs_;
  std::vector<Tour> orders_;  // In the sequence of the tour, from city 0.
  Tour tour_;
  std::vector<std::size_t> places_;  // By city, in the tour.
  std::vector<std::vector<std::size_t>> of_city_;
  std::size_t first_ = 0;  // Of the run in hand.
  std::size_t end_ = 0;
  std::vector<std::size_t> touched_;  // The orders that stop in it.
  std::vector<bool> listed_;
  std::array<std::vector<double>, 2> costs_;  // By place: as it is, and turned round.
  double total_ = 0;
  double work_ = 0;
};

}  // namespace

std::pair<double, Tour> search_sequence(const SequenceProblem& problem, Tour tour,
                                        const std::function<double(double work)>& progress,
                                        Random random) {
  return SequenceSearch(problem, std::move(tour)).run(progress, random);
}

}  // namespace leafroute

#include "routing/search/insertion.hpp"
#include <algorithm>

namespace leafroute {
namespace {

// As a share of the lengths compared; a smaller gain may be only rounding.
constexpr double negligible = 1e-10;

}  // namespace

Insertion cheapest_insertion(const LegTable& table, const Tour& tour, City city) {
  std::size_t place = 1;
  std::size_t last = tour.size();
  while (place < last && !table.may_precede(city, tour[place])) ++place;
  while (place < last && !table.may_precede(tour[last - 1], city)) --last;

  Insertion best{HUGE_VAL, place};
  for (; place <= last; ++place) {
    const City before = tour[place - 1];
    const City after = place == tour.size() ? 0 : tour[place];
    const double added = table(before, city) + table(city, after) - table(before, after);
    best.place = added < best.added ? place : best.place;
    best.added = std::min(added, best.added);
  }
  return best;
}

double reverse_stretches(const LegTable& table, Tour& tour) {
  double gained = 0;
  for (double before_pass = -1; gained > before_pass;) {
    before_pass = gained;
    for (std::size_t first = 1; first + 1 < tour.size(); ++first) {
      const City before = tour[first - 1];
      double forth = table(before, tour[first]);
      double back = 0;
      for (std::size_t last = first + 1;
           last < tour.size() && table.may_precede(tour[last], tour[first]); ++last) {
        forth += table(tour[last - 1], tour[last]);
        back += table(tour[last], tour[last - 1]);
        const City after = last + 1 == tour.size() ? 0 : tour[last + 1];
        const double now = forth + table(tour[last], after);
        const double reversed = table(before, tour[last]) + back + table(tour[first], after);
        if (reversed >= now * (1 - negligible)) continue;
        std::reverse(tour.data() + first, tour.data() + last + 1);
        gained += now - reversed;
        break;
      }
    }
  }
  return gained;
}

Tour quick_tour(const LegTable& table) {
  Tour tour{0};
  tour.reserve(table.size());
  std::vector<double> away(table.size(), HUGE_VAL);  // From the tour; below 0 if it is on it.
  for (City newest = 0; tour.size() < table.size();) {
    away[newest] = -1;
    for (std::size_t city = 0; city < table.size(); ++city)
      away[city] = std::min(away[city], table(newest, city));
    newest = static_cast<City>(std::ranges::max_element(away) - away.begin());
    insert(tour, cheapest_insertion(table, tour, newest).place, newest);
  }
  reverse_stretches(table, tour);
  return tour;
}

}  // namespace leafroute

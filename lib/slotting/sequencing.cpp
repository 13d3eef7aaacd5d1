#include "slotting/sequencing.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "base/stopwatch.hpp"
#include "slotting/sequence_search.hpp"
#include "text/natural_order.hpp"
#include "warehouse/graph_legs.hpp"

namespace leafroute {
namespace {

// The search moves cells, which are short stretches of aisle. More of them allow more, and take
// longer to settle.
constexpr std::size_t usual_cells = 400;
constexpr std::size_t most_cells_a_segment = 6;
// The latest orders are searched, up to so many lines. Made-up ones are added, which keep the cells
// that few orders go to in their places.
constexpr std::size_t lines_sampled = 40'000;
constexpr std::size_t made_up_lines_a_cell = 25;
constexpr double share_of_any_cell = 0.3;
// The default length of the search, in lines visited for each cell.
constexpr double work_of_a_cell = 1.5e6;
constexpr double most_sequencing_work = 1e9;

using Cell = Picks;  // Along its segment.

std::vector<Cell> cells_of(const Warehouse& floor) {
  std::vector<Picks> by_segment(floor.segments().size());
  for (std::size_t index = 0; index < floor.locations().size(); ++index) {
    const auto bin = to_id<LocationId>(index);
    if (floor.can_reach(bin)) by_segment[to_index(floor.location(bin).segment)].push_back(bin);
  }
  std::erase_if(by_segment, [](const Picks& bins) { return bins.empty(); });
  if (by_segment.size() > limits::searched_stops)
    fail("a sequence is limited to {} stretches of aisle with bins, and this floor has {}",
         limits::searched_stops, by_segment.size());

  std::vector<Cell> cells;
  for (Picks& bins : by_segment) {
    std::ranges::sort(bins, [&](LocationId a, LocationId b) {
      const Location& first = floor.location(a);
      const Location& second = floor.location(b);
      return first.position != second.position ? first.position < second.position
                                               : naturally_before(first.code, second.code);
    });
    const std::size_t parts =
        floor.segment(floor.location(bins[0]).segment).one_way
            ? 1
            : std::clamp<std::size_t>((usual_cells * bins.size() + floor.locations().size() / 2) /
                                          floor.locations().size(),
                                      1, most_cells_a_segment);
    for (std::size_t i = 0, part = 0; i < bins.size(); ++i) {
      const bool new_point =
          i == 0 || floor.location(bins[i]).position != floor.location(bins[i - 1]).position;
      if (new_point && i * parts >= part * bins.size() &&
          cells.size() < UINT16_MAX - limits::searched_stops) {
        cells.emplace_back();
        ++part;
      }
      cells.back().push_back(bins[i]);
    }
  }
  return cells;
}

class Sequencer {
 public:
  Sequencer(const Site& site, std::span<const PastOrder> orders, const SearchSettings& settings)
      : floor_(site.floor),
        settings_(settings),
        cells_(cells_of(floor_)),
        cell_of_(floor_.locations().size()),
        legs_(floor_) {
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
      for (const LocationId bin : cells_[cell])
        cell_of_[to_index(bin)] = static_cast<City>(cell + 1);
      middles_.push_back({cells_[cell][cells_[cell].size() / 2]});
    }
    std::size_t lines = 0;
    for (auto order = orders.rbegin(); order != orders.rend() && lines < lines_sampled; ++order) {
      Picks& picks = orders_.emplace_back();
      for (const FacingId facing : order->facings) picks.push_back(site.facings[facing].home);
      lines += picks.size();
    }
    add_made_up_orders();
  }

  Picks run(const Stopwatch& watch) {
    SequenceProblem problem;
    legs_.fill(middles_, problem.legs);
    for (const Picks& picks : orders_) {
      Tour& stops = problem.orders.emplace_back(picks.size());
      std::ranges::transform(picks, stops.begin(),
                             [&](LocationId bin) { return cell_of_[to_index(bin)]; });
    }
    std::array<std::pair<double, Tour>, 2> found{{{0, shortest_tour()}, {0, tour_by_code()}}};
    const double work =
        settings_.effort *
        std::min(work_of_a_cell * static_cast<double>(cells_.size()), most_sequencing_work);
    parallel_for(found.size(), settings_.threads, [&](std::size_t thread, std::size_t chain) {
      const double begin = watch.seconds();
      const double seconds =
          (settings_.seconds.value_or(0) - begin) / (settings_.threads == 1 && chain == 0 ? 2 : 1);
      const auto progress = [&](double done) {
        const double share =
            settings_.seconds ? (watch.seconds() - begin) / std::max(seconds, 1e-9) : done / work;
        if (thread == 0)
          settings_.progress(static_cast<std::size_t>(1000 * std::min(share, 1.0)), 1000);
        return settings_.interrupted() ? 1 : share;
      };
      found[chain] = search_sequence(problem, found[chain].second, progress,
                                     Random(mix(settings_.seed, chain)));
    });
    return bins_along(std::ranges::min(found).second);
  }

 private:
  void add_made_up_orders() {
    Random random(settings_.seed);
    const std::size_t real = orders_.size();
    for (std::size_t lines = 0;
         lines < std::min(made_up_lines_a_cell * cells_.size(), lines_sampled);) {
      Picks picks(orders_[random.below(real)].size() + random.below(2));
      for (LocationId& bin : picks) {
        const Picks& among = random.unit() < share_of_any_cell ? cells_[random.below(cells_.size())]
                                                               : orders_[random.below(real)];
        bin = among[random.below(among.size())];
      }
      lines += orders_.emplace_back(std::move(picks)).size();
    }
  }

  Tour shortest_tour() const {
    Tour tour{0};
    for (const Stop& stop : Router(floor_).route(locations_of(middles_)).stops)
      tour.push_back(cell_of_[to_index(stop.location)]);
    return tour;
  }

  Tour tour_by_code() const {
    Tour tour(cells_.size() + 1);
    std::iota(tour.begin(), tour.end(), City{0});
    std::sort(tour.begin() + 1, tour.end(), [&](City a, City b) {
      return naturally_before(floor_.location(middles_[a - 1U].location).code,
                              floor_.location(middles_[b - 1U].location).code);
    });
    return tour;
  }

  // Each cell's bins run the way in which the orders' walks through it are shorter.
  Picks bins_along(const Tour& tour) {
    std::vector<std::size_t> places(tour.size());
    for (std::size_t place = 0; place < tour.size(); ++place) places[tour[place]] = place;
    std::vector<double> gain_of_turning(tour.size());
    for (Picks picks : orders_) {
      const auto cell = [&](LocationId bin) { return cell_of_[to_index(bin)]; };
      std::ranges::sort(picks, {}, [&](LocationId bin) {
        return std::pair(places[cell(bin)], floor_.location(bin).position);
      });
      for (std::size_t first = 0, end = 0; first < picks.size(); first = end) {
        while (end < picks.size() && cell(picks[end]) == cell(picks[first])) ++end;
        const auto through = [&](LocationId in, LocationId out) {
          return (first > 0 ? legs_.between(picks[first - 1], in) : 0) +
                 (end < picks.size() ? legs_.between(out, picks[end]) : 0);
        };
        gain_of_turning[cell(picks[first])] +=
            through(picks[first], picks[end - 1]) - through(picks[end - 1], picks[first]);
      }
    }
    Picks bins;
    for (const City city : std::span(tour).subspan(1)) {
      Cell& cell = cells_[city - 1U];
      if (gain_of_turning[city] > 0 && !floor_.segment(floor_.location(cell[0]).segment).one_way)
        std::ranges::stable_sort(cell, std::greater<>(),
                                 [&](LocationId bin) { return floor_.location(bin).position; });
      bins.insert(bins.end(), cell.begin(), cell.end());
    }
    for (std::size_t bin = 0; bin < cell_of_.size(); ++bin) {
      if (cell_of_[bin] == 0) bins.push_back(to_id<LocationId>(bin));
    }
    return bins;
  }

  Warehouse floor_;
  const SearchSettings& settings_;
  std::vector<Cell> cells_;
  std::vector<City> cell_of_;  // By bin, from 1; 0 if it cannot be reached.
  Visits middles_;
  std::vector<Picks> orders_;
  GraphLegs legs_;
};

}  // namespace

BinSequence find_sequence(const Site& site, PastOrders orders, const SearchSettings& settings) {
  const Stopwatch watch;
  BinSequence found{.held_out = orders_to_hold_out(orders.size())};
  const std::size_t searched = orders.size() - found.held_out;
  const auto used = std::span(orders).subspan(searched - std::min(searched, lines_sampled / 2));
  Walks(site, settings).choose_facings(used, site.present());
  found.bins = Sequencer(site, used.first(used.size() - found.held_out), settings).run(watch);

  std::vector<Picks> judged;
  for (const PastOrder& order : found.held_out > 0 ? used.last(found.held_out) : used) {
    Picks& picks = judged.emplace_back();
    for (const FacingId facing : order.facings) picks.push_back(site.facings[facing].home);
  }
  const auto walks_by = [&](const char* strategy) {
    return RouterPool(site.floor, strategy, {.seed = settings.seed, .sequence = found.bins},
                      settings.threads)
        .distances(judged);
  };
  const std::vector<double> ours = walks_by("fixed-sequence");
  for (const char* strategy : {"by-code", "fixed-sequence", "optimal"})
    found.walks.push_back(compare_walks(strategy, walks_by(strategy), ours));
  return found;
}

}  // namespace leafroute

#include "routing/tour_pricer.hpp"
#include <algorithm>
#include <utility>

namespace leafroute {
namespace {

// Up to this rough size, which every built-in layout is below by default, a program is about as
// quick as any other method, and is compiled in milliseconds.
constexpr double narrow_steps = 100'000;
// Past it, a quick tour of a cart takes less time than its share of a run.
constexpr double most_steps_priced = 200'000;
// On any floor that is not narrow, so many picks are solved without compiling it.
constexpr std::size_t small_order = 10;

// In nanoseconds, for one order among many.
constexpr double work_of_a_step = 0.05;
constexpr double work_of_a_pick = 12;
constexpr double work_of_a_leg = 10;

// As a share of the summed length of all aisles: a few dozen of the engine's units.
constexpr double tie_share = 3e-8;

std::size_t least_picks_on_engine(double steps) {
  if (steps <= narrow_steps) return 0;
  std::size_t picks = small_order + 1;
  while (picks <= BoundedSearch::most_exact_stops &&
         SubsetSearch::work(picks, picks) < work_of_a_step * steps)
    ++picks;
  return picks;
}

bool has_stops(const Picks& picks, std::size_t least) {
  std::size_t stops = 0;
  for (auto pick = picks.begin(); pick != picks.end() && stops < least; ++pick)
    stops +=
        std::find(std::make_reverse_iterator(pick), picks.rend(), *pick) == picks.rend() ? 1U : 0U;
  return stops >= least;
}

double tie_of(const Warehouse& warehouse) {
  double total = 0;
  for (const Segment& segment : warehouse.segments()) total += segment.length;
  return tie_share * total;
}

}  // namespace

TourPricer::TourPricer(const Warehouse& warehouse, const RouterOptions& options)
    : warehouse_(warehouse),
      options_(options),
      steps_(exact::rough_steps(warehouse)),
      least_on_engine_(least_picks_on_engine(steps_)),
      tie_(tie_of(warehouse)),
      search_(warehouse, options.seed, options.vector_lanes) {
  if (least_on_engine_ == 0) suits_engine({}, {});  // So that copies share its tables.
}

// The floor is compiled when the first order is large enough.
bool TourPricer::suits_engine(const Picks& picks, const Classes& classes) {
  if (picks.size() < least_on_engine_ ||
      std::ranges::adjacent_find(classes, std::not_equal_to<>()) != classes.end())
    return false;
  if (!has_stops(picks, least_on_engine_)) return false;
  if (!std::exchange(engine_asked_for_, true)) {
    if (auto program = exact::shared_program(warehouse_, options_.step_budget))
      engine_.emplace(warehouse_, std::move(program), exact::kernel(options_.vector_lanes));
  }
  return engine_.has_value();
}

const Visits& TourPricer::visits_of(const Picks& picks, const Classes& classes) {
  list_visits(picks, classes, visits_);
  return visits_;
}

// The orders for the engine go together, so that they fill its lanes.
template <class Result, class OnEngine, class ByTable>
void TourPricer::share_out(std::span<const Picks> orders, std::span<const Classes> classes,
                           std::span<Result> results, bool engine_is_worth_it, OnEngine on_engine,
                           ByTable by_table) {
  if (engine_ && least_on_engine_ == 0 && classes.empty()) {
    on_engine(orders, results);
    return;
  }
  std::vector<std::size_t> large;
  for (std::size_t i = 0; i < orders.size(); ++i) {
    if (engine_is_worth_it && suits_engine(orders[i], classes_of(classes, i))) {
      large.push_back(i);
    } else {
      by_table(visits_of(orders[i], classes_of(classes, i)), results[i]);
    }
  }
  if (large.empty()) return;
  large_.resize(large.size());
  for (std::size_t i = 0; i < large.size(); ++i) large_[i] = orders[large[i]];
  std::vector<Result> found(large.size());
  on_engine(large_, found);
  for (std::size_t i = 0; i < large.size(); ++i) results[large[i]] = std::move(found[i]);
}

void TourPricer::route(std::span<const Picks> orders, std::span<Route> routes,
                       std::span<const Classes> classes) {
  share_out(
      orders, classes, routes, true,
      [&](std::span<const Picks> some, std::span<Route> found) { engine_->solve(some, found); },
      [&](const Visits& visits, Route& route) { search_.solve(visits, route); });
}

void TourPricer::price(std::span<const Picks> orders, std::span<double> lengths,
                       std::span<const Classes> classes) {
  share_out(
      orders, classes, lengths, steps_ <= most_steps_priced,
      [&](std::span<const Picks> some, std::span<double> found) { engine_->measure(some, found); },
      [&](const Visits& visits, double& length) { length = search_.quick_length(visits); });
}

void TourPricer::sketch(const Picks& picks, const Classes& classes, Route& route) {
  if (least_on_engine_ == 0 && suits_engine(picks, classes)) {
    engine_->solve({&picks, 1}, {&route, 1});
  } else {
    search_.sketch(visits_of(picks, classes), route);
  }
}

bool TourPricer::is_exact(std::size_t picks, bool in_classes) const {
  return picks <= BoundedSearch::most_stops_priced ||
         (!in_classes && steps_ <= most_steps_priced &&
          least_on_engine_ <= BoundedSearch::most_stops_priced + 1);
}

double TourPricer::work(std::size_t picks, bool in_classes) const {
  const auto count = static_cast<double>(picks);
  if (in_classes || steps_ > most_steps_priced) return work_of_a_leg * (count + 4) * (count + 4);
  return work_of_a_step * steps_ + work_of_a_pick * count;
}

}  // namespace leafroute

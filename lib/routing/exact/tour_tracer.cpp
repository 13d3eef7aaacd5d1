#include "routing/exact/tour_tracer.hpp"

#include <cmath>

#include "base/choose.hpp"
#include "routing/exact/program.hpp"

namespace leafroute::exact {

TourTracer::TourTracer(const Warehouse& warehouse) : warehouse_(warehouse), trails_(warehouse) {
  for (std::size_t id = 0; const Segment& segment : warehouse.segments()) {
    const Departure forth{{to_id<SegmentId>(id++), 0, segment.length}};
    const Departure back{{forth.move.segment, segment.length, 0}};
    departures_.insert(departures_.end(), {forth, back, forth, back});
  }
  departures_.resize(trails_.ends());
}

void TourTracer::trace(const SortedOrder& order, const Choices& choices, Route& route) {
  if (order.spots.empty() && warehouse_.start() == warehouse_.end()) {
    route = {};
    return;
  }
  trails_.lay(choices);
  place_picks(order, choices);
  if (!follow(order, route)) {
    trails_.join_trails();
    follow(order, route);
  }
  for (const PickRun& run : order.runs) {
    departures_[4 * to_index(run.segment)].picks =
        departures_[4 * to_index(run.segment) + 1].picks = 0;
  }
}

// Picks are made on a segment's first pass if it has one, and otherwise on loops from its ends.
void TourTracer::place_picks(const SortedOrder& order, const Choices& choices) {
  for (const PickRun& run : order.runs) {
    const auto option = choices.option_of(run.segment);
    Departure* const through = &departures_[4 * to_index(run.segment)];
    if (option <= Option::twice) {
      through[0] = {through[0].move, run.begin, 1, run.end - run.begin};
      through[1] = {through[1].move, run.end - 1, ~0U, run.end - run.begin};
      continue;
    }
    const std::uint32_t split = choose(option == Option::from_both, run.gap,
                                       choose(option == Option::from_start, run.end, run.begin));
    const auto add_loop = [&](NodeId junction, const Departure& loop) {
      const End end = trails_.add_loop(junction);
      departures_[end] = departures_[end + 1] = loop;
    };
    const Segment& segment = warehouse_.segment(run.segment);
    if (split > run.begin)
      add_loop(segment.from, {{run.segment, 0, 0}, run.begin, 1, split - run.begin});
    if (split < run.end)
      add_loop(segment.to,
               {{run.segment, segment.length, segment.length}, run.end - 1, ~0U, run.end - split});
  }
}

// Says whether the walk took in every pass. WalkBuilder would take several times as long.
bool TourTracer::follow(const SortedOrder& order, Route& route) const {
  route.stops.resize(order.spots.size());
  route.walk.resize(trails_.passes() + order.spots.size());
  Stop* stop = route.stops.data();
  Move* const walk = route.walk.data();
  std::uint32_t moves = 0;
  double distance = 0;
  double at_last_stop = 0;
  const auto add = [&](const Move& move) {
    walk[moves] = move;
    distance += std::abs(move.to - move.from);
    moves += static_cast<std::uint32_t>(std::islessgreater(move.to, move.from));
  };

  std::size_t passes = 0;
  for (End end = trails_.first(), last = trails_.last(); end != last;
       end = trails_.next(end), ++passes) {
    const Departure& departure = departures_[end];
    Move move = departure.move;
    for (std::uint32_t i = 0; i < departure.picks; ++i) {
      const Spot& spot = order.spots[departure.first + i * departure.step];
      add({move.segment, move.from, spot.position});
      *stop++ = {spot.location, distance - at_last_stop, moves};
      at_last_stop = distance;
      move.from = spot.position;
    }
    add(move);
  }
  route.walk.resize(moves);
  route.distance = distance;
  return passes == trails_.passes();
}

}  // namespace leafroute::exact

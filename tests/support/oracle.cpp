#include "support/oracle.hpp"

#include <algorithm>
#include <cmath>
#include <queue>
#include <set>

namespace leafroute::test {
namespace {

using Edges = std::vector<std::vector<std::pair<std::size_t, double>>>;

// Each pick becomes a junction of its own, after the real ones.
Edges edges_with(const Warehouse& warehouse, const Picks& picks) {
  Edges edges(warehouse.nodes().size() + picks.size());
  for (std::size_t id = 0; id < warehouse.segments().size(); ++id) {
    const Segment& segment = warehouse.segments()[id];
    std::vector<std::pair<double, std::size_t>> along = {{0, to_index(segment.from)}};
    for (std::size_t i = 0; i < picks.size(); ++i) {
      const Location& pick = warehouse.location(picks[i]);
      if (to_index(pick.segment) == id)
        along.emplace_back(pick.position, warehouse.nodes().size() + i);
    }
    std::sort(along.begin(), along.end());
    along.emplace_back(segment.length, to_index(segment.to));
    for (std::size_t i = 1; i < along.size() && !segment.closed; ++i) {
      const double length = along[i].first - along[i - 1].first;
      edges[along[i - 1].second].emplace_back(along[i].second, length);
      if (!segment.one_way || length == 0)
        edges[along[i].second].emplace_back(along[i - 1].second, length);
    }
  }
  return edges;
}

std::vector<double> dijkstra(const Edges& edges, std::size_t source) {
  std::vector<double> best(edges.size(), HUGE_VAL);
  std::priority_queue<std::pair<double, std::size_t>> queue;
  for (queue.emplace(0, source); !queue.empty();) {
    const auto [negated, node] = queue.top();
    queue.pop();
    if (-negated >= best[node]) continue;
    best[node] = -negated;
    for (const auto& [next, length] : edges[node]) queue.emplace(negated - length, next);
  }
  return best;
}

// A junction, or else a point inside a segment.
struct Spot {
  std::size_t id;
  double position = -1;
  bool operator==(const Spot&) const = default;
};

Spot spot_at(const Warehouse& warehouse, SegmentId id, double position) {
  const Segment& segment = warehouse.segment(id);
  if (position == 0) return {to_index(segment.from)};
  if (position == segment.length) return {to_index(segment.to)};
  return {to_index(id), position};
}

using Stops = std::set<std::pair<int, LocationId>>;

Stops stops_for(const Picks& picks, const Classes& classes) {
  Stops stops;
  for (std::size_t i = 0; i < picks.size(); ++i)
    stops.emplace(classes.empty() ? 0 : classes[i], picks[i]);
  return stops;
}

}  // namespace

double shortest_tour(const Warehouse& warehouse, Picks picks, Classes classes) {
  const Stops stops = stops_for(picks, classes);
  picks.clear();
  classes.clear();
  for (const auto& [pick_class, pick] : stops) {
    picks.push_back(pick);
    classes.push_back(pick_class);
  }
  const Edges edges = edges_with(warehouse, picks);
  const std::size_t first = warehouse.nodes().size();
  const std::size_t count = picks.size();
  const std::vector<double> from_start = dijkstra(edges, to_index(warehouse.start()));
  if (count == 0) return from_start[to_index(warehouse.end())];

  std::vector<std::vector<double>> from(count);
  std::vector<double> best(count << count, HUGE_VAL);
  for (std::size_t i = 0; i < count; ++i) {
    from[i] = dijkstra(edges, first + i);
    best[(count << i) + i] = from_start[first + i];
  }
  double shortest = HUGE_VAL;
  for (std::size_t set = 1, all = (1U << count) - 1; set <= all; ++set) {
    for (std::size_t last = 0; last < count; ++last) {
      const double so_far = best[set * count + last];
      if (set == all) shortest = std::min(shortest, so_far + from[last][to_index(warehouse.end())]);
      for (std::size_t next = 0; next < count && so_far < HUGE_VAL; ++next) {
        double& longer = best[(set | 1U << next) * count + next];
        if ((set >> next & 1U) == 0 && classes[next] >= classes[last])
          longer = std::min(longer, so_far + from[last][first + next]);
      }
    }
  }
  return shortest;
}

std::string fault_in(const Warehouse& warehouse, const Picks& picks, const Route& route,
                     const Classes& classes) {
  std::vector<Spot> spots = {{to_index(warehouse.start())}};
  std::vector<double> walked = {0};
  for (const Move& move : route.walk) {
    if (move.to < 0 || move.to > warehouse.segment(move.segment).length)
      return "it leaves a segment";
    if (warehouse.segment(move.segment).closed) return "it enters a closed aisle";
    if (warehouse.segment(move.segment).one_way && move.to < move.from)
      return "it goes the wrong way";
    if (spot_at(warehouse, move.segment, move.from) != spots.back()) return "the walk jumps";
    spots.push_back(spot_at(warehouse, move.segment, move.to));
    walked.push_back(walked.back() + std::abs(move.to - move.from));
  }
  if (spots.back() != Spot{to_index(warehouse.end())}) return "it ends in the wrong place";
  if (std::abs(walked.back() - route.distance) > 1e-6) return "the distance is not the walk's";

  Stops waiting = stops_for(picks, classes);
  std::size_t previous = 0;
  for (const Stop& stop : route.stops) {
    const Location& location = warehouse.location(stop.location);
    if (waiting.empty() || waiting.erase({waiting.begin()->first, stop.location}) == 0)
      return "a stop is repeated, is too early, or is no pick";
    if (stop.moves_before < previous ||
        spots.at(stop.moves_before) != spot_at(warehouse, location.segment, location.position)) {
      return "the walk is not at " + location.code + " when it stops there";
    }
    if (std::abs(walked[stop.moves_before] - walked[previous] - stop.leg_distance) > 1e-6)
      return "a leg is not the walk's";
    previous = stop.moves_before;
  }
  return waiting.empty() ? "" : "a pick is missed";
}

}  // namespace leafroute::test

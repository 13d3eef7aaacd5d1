#include "warehouse/graph_legs.hpp"

#include <array>

namespace leafroute {
namespace {

struct Door {
  NodeId node;
  double away;
};

// A stop or a junction, with the two ways out of it.
struct Place {
  std::optional<SegmentId> segment;
  std::array<Door, 2> doors;
};

struct Passage {
  double length = HUGE_VAL;
  bool direct = false;  // Within one segment, passing no junction.
  NodeId exit{};
  NodeId entry{};
};

Place place_of(NodeId node) { return {std::nullopt, {{{node, 0}, {node, 0}}}}; }

Place place_of(const Warehouse& warehouse, LocationId id) {
  const Location& location = warehouse.location(id);
  const Segment& segment = warehouse.segment(location.segment);
  return {location.segment,
          {{{segment.from, location.position}, {segment.to, segment.length - location.position}}}};
}

Passage shortest_passage(ShortestPaths& paths, const Place& from, const Place& to) {
  Passage best;
  if (from.segment && from.segment == to.segment) {
    best = {std::abs(from.doors[0].away - to.doors[0].away), true};
  }
  for (const Door& entry : to.doors) {
    const PathTree& tree = paths.to(entry.node);
    for (const Door& exit : from.doors) {
      const double length = exit.away + tree.distance[to_index(exit.node)] + entry.away;
      if (length < best.length) best = {length, false, exit.node, entry.node};
    }
  }
  return best;
}

}  // namespace

DistanceMatrix GraphLegs::distances(const Picks& picks) {
  std::vector<Place> places{place_of(warehouse_.start())};
  for (const LocationId pick : picks) places.push_back(place_of(warehouse_, pick));
  const bool open = warehouse_.end() != warehouse_.start();
  if (open) places.push_back(place_of(warehouse_.end()));

  DistanceMatrix matrix(places.size());
  for (std::size_t to = 1; to < places.size(); ++to) {
    for (std::size_t from = 0; from < to; ++from) {
      matrix.set(from, to, shortest_passage(paths_, places[from], places[to]).length);
    }
  }
  if (open) matrix.tie_ends();
  return matrix;
}

void GraphLegs::walk(const Picks& sequence, Route& route) {
  WalkBuilder builder(warehouse_, route);
  Place here = place_of(warehouse_.start());
  const auto approach = [&](const Place& next) {
    const Passage passage = shortest_passage(paths_, here, next);
    if (!passage.direct) {
      if (here.segment) builder.walk_to(*here.segment, passage.exit);
      paths_.walk(builder, passage.entry);
    }
    here = next;
  };
  for (const LocationId pick : sequence) {
    approach(place_of(warehouse_, pick));
    builder.visit(pick);
  }
  approach(place_of(warehouse_.end()));
}

}  // namespace leafroute

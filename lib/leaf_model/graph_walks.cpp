#include "leaf_model/graph_walks.hpp"

#include <algorithm>
#include <map>

namespace leafroute::leaf {
namespace {

bool leaves_by_inner_end(Equation equation) {
  constexpr std::array<std::size_t, 7> inner = {15, 16, 26, 34, 35, 37, 39};
  return std::ranges::count(inner, to_index(equation)) > 0;
}

}  // namespace

GraphWalks::GraphWalks(const Warehouse& warehouse)
    : warehouse_(warehouse), lanes_{ShortestPaths(warehouse, 0), ShortestPaths(warehouse, 1)} {
  std::map<SegmentId, const Location*> samples;
  for (const Location& location : warehouse.locations())
    samples.try_emplace(location.segment, &location);
  for (const auto& [segment, location] : samples) {
    const Coordinate at = parse_coordinate(location->code);
    auto& aisles = halves_[at.right_half() ? 1 : 0].aisles[static_cast<std::size_t>(at.tier() - 1)];
    aisles.resize(std::max(aisles.size(), static_cast<std::size_t>(at.aisle)));
    aisles[static_cast<std::size_t>(at.aisle - 1)] = segment;
  }
  // The diagonals are the only inner cross aisles that rise above the front.
  std::array<double, 2> highest{};
  for (const Segment& segment : warehouse.segments()) {
    const Point tip = warehouse.node(segment.to);
    const std::size_t half = tip.x > 0 ? 1 : 0;
    if (segment.role.lane != 0 || tip.y <= highest[half]) continue;
    highest[half] = tip.y;
    halves_[half].diagonal_end = segment.to;
  }
}

NodeId GraphWalks::end_of(SegmentId aisle, bool inner) const {
  return inner ? warehouse_.segment(aisle).from : warehouse_.segment(aisle).to;
}

std::vector<GraphWalks::Choices> GraphWalks::crossings_of(Equation equation, const Half& own,
                                                          const Half& other) const {
  const auto through = [&](std::span<const SegmentId> aisles, bool outward) {
    Choices choices;
    for (const SegmentId aisle : aisles) {
      choices.push_back({end_of(aisle, outward), end_of(aisle, !outward), aisle});
    }
    return choices;
  };
  const auto up_any_upright = [&] { return through(own.aisles[2], true); };
  const auto down_any_upright = [&] { return through(other.aisles[2], false); };
  const auto down_first_above = [&] { return through({own.aisles[1].data(), 1}, false); };
  const auto up_first_below = [&] { return through({other.aisles[0].data(), 1}, true); };
  switch (to_index(equation)) {
    case 34:
      return {up_any_upright(), down_any_upright()};
    case 35:
    case 37:
      return {up_any_upright()};
    case 36:
      return {down_any_upright()};
    case 38:
      return {down_first_above()};
    case 39:
      return {up_first_below()};
    case 40:
      return {down_first_above(), up_first_below()};
    case 41:
      return {Choices{{other.diagonal_end, other.diagonal_end, std::nullopt}}};
    default:
      return {};
  }
}

// Tries every choice for the next crossing. `link` holds the walk so far, which stands at `from`.
GraphWalks::Link GraphWalks::shortest(Link link, const std::vector<Choices>& crossings, NodeId from,
                                      SegmentId to) {
  if (link.crossings.size() == crossings.size()) {
    link.length += lane(link.enters_inner).distance(from, end_of(to, link.enters_inner));
    return link;
  }
  Link best{.length = HUGE_VAL};
  for (const Link::Crossing& crossing : crossings[link.crossings.size()]) {
    Link longer = link;
    longer.length += lane(link.enters_inner).distance(from, crossing.entry);
    if (crossing.through) longer.length += warehouse_.segment(*crossing.through).length;
    longer.enters_inner = !link.enters_inner;
    longer.crossings.push_back(crossing);
    longer = shortest(std::move(longer), crossings, crossing.exit, to);
    if (longer.length < best.length) best = std::move(longer);
  }
  return best;
}

GraphWalks::Link GraphWalks::link(Equation equation, LocationId i, LocationId j) {
  const Location& from = warehouse_.location(i);
  const std::size_t own = parse_coordinate(from.code).right_half() ? 1 : 0;
  const bool inner = leaves_by_inner_end(equation);
  return shortest({inner, inner}, crossings_of(equation, halves_[own], halves_[1 - own]),
                  end_of(from.segment, inner), warehouse_.location(j).segment);
}

double GraphWalks::from_io(const Location& location) {
  return lane(true).distance(end_of(location.segment, true), warehouse_.start()) +
         location.position;
}

void GraphWalks::walk(WalkBuilder& builder, Link link, bool backward, SegmentId from,
                      SegmentId to) {
  if (backward) {
    std::swap(link.leaves_inner, link.enters_inner);
    std::ranges::reverse(link.crossings);
    for (Link::Crossing& crossing : link.crossings) std::swap(crossing.entry, crossing.exit);
  }
  bool inner = link.leaves_inner;
  builder.walk_to(from, end_of(from, inner));
  for (const Link::Crossing& crossing : link.crossings) {
    lane(inner).walk(builder, crossing.entry);
    if (crossing.through) builder.walk_to(*crossing.through, crossing.exit);
    inner = !inner;
  }
  lane(inner).walk(builder, end_of(to, inner));
}

}  // namespace leafroute::leaf

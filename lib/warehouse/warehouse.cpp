#include <algorithm>
#include <bit>
#include <cmath>
#include <leafroute/warehouse.hpp>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "warehouse/aisle_graph.hpp"
#include "warehouse/floor_cache.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute {
namespace {

void check_network(const FloorPlan& plan) {
  if (plan.segments.empty()) fail("the floor plan has no aisles");
  if (plan.segments.size() > limits::segments) {
    fail("the floor plan has {} segments; the limit is {}", plan.segments.size(), limits::segments);
  }
  const auto exists = [&](NodeId node) { return to_index(node) < plan.nodes.size(); };
  if (!exists(plan.start) || !exists(plan.end.value_or(plan.start))) {
    fail("the I/O point and the end point must be junctions of the floor plan");
  }
  if (!plan.node_floors.empty() && plan.node_floors.size() != plan.nodes.size())
    fail("the floor plan must give a floor for every junction, or for none");
  for (const Point node : plan.nodes) {
    if (!std::isfinite(node.x + node.y)) fail("a junction has no finite coordinates");
  }
  for (std::size_t i = 0; i < plan.segments.size(); ++i) {
    const Segment& segment = plan.segments[i];
    if (!exists(segment.from) || !exists(segment.to) || segment.from == segment.to) {
      fail("segment {} must join two different junctions of the floor plan", i);
    }
    if (!std::isfinite(segment.length) || segment.length <= 0) {
      fail("segment {} has length {}; it must be above 0", i, segment.length);
    }
  }
}

void check_locations(const FloorPlan& plan) {
  if (plan.locations.size() > limits::locations) {
    fail("the floor plan has {} locations; the limit is {}", plan.locations.size(),
         limits::locations);
  }
  for (const Location& location : plan.locations) {
    const std::size_t segment = to_index(location.segment);
    const bool on_segment = segment < plan.segments.size() && location.position >= 0 &&
                            location.position <= plan.segments[segment].length;
    if (!on_segment) fail("location '{}' does not lie on its segment", location.code);
  }
}

// For each segment, whether a walk can pass it and come back to the I/O point.
std::vector<bool> walkable_segments(const FloorPlan& plan, const AisleGraph& graph) {
  const std::vector<double> out = graph.distances_from(plan.start);
  const std::vector<double> back = graph.paths_to({&plan.start, 1}).distance;
  std::vector<bool> walkable(plan.segments.size());
  std::transform(plan.segments.begin(), plan.segments.end(), walkable.begin(),
                 [&](const Segment& segment) {
                   return !segment.closed &&
                          std::isfinite(out[to_index(segment.from)] + back[to_index(segment.to)]);
                 });
  if (graph.has_closure()) {
    if (std::isinf(out[to_index(plan.end.value_or(plan.start))]))
      fail("no way would lead from the I/O point to the end point");
    return walkable;
  }

  const auto first = std::ranges::find(walkable, false);
  if (first == walkable.end() && std::isinf(std::ranges::max(out)))
    fail("a junction of the floor plan lies on no segment");
  if (first == walkable.end()) return walkable;
  const Segment& segment = plan.segments[static_cast<std::size_t>(first - walkable.begin())];
  const Point from = plan.nodes[to_index(segment.from)];
  const Point to = plan.nodes[to_index(segment.to)];
  const int floor = plan.node_floors.empty() ? 0 : plan.node_floors[to_index(segment.from)];
  const bool linked =
      std::isfinite(std::min(out[to_index(segment.from)], back[to_index(segment.to)]));
  fail(
      "the aisle from ({:g}, {:g}) to ({:g}, {:g}){} {} the I/O point ({} of {} segments are cut "
      "off); {}",
      from.x, from.y, to.x, to.y, floor == 0 ? "" : fmt::format(" on floor {}", floor),
      std::isinf(out[to_index(segment.from)]) ? "cannot be reached from" : "has no way back to",
      std::ranges::count(walkable, false), walkable.size(),
      linked ? "check the directions of the one-way aisles"
             : "extend it to another aisle or raise the tolerance");
}

constexpr LocationId vacant{UINT32_MAX};

std::size_t first_slot_of(std::string_view code, const std::vector<LocationId>& index) {
  return std::hash<std::string_view>{}(code) & (index.size() - 1);
}

// Where a code is in the index, or would go.
std::size_t slot_of(std::string_view code, const std::vector<LocationId>& index,
                    const std::vector<Location>& locations) {
  std::size_t slot = first_slot_of(code, index);
  while (index[slot] != vacant && locations[to_index(index[slot])].code != code)
    slot = (slot + 1) & (index.size() - 1);
  return slot;
}

}  // namespace

struct Warehouse::Indexes {
  explicit Indexes(const FloorPlan& plan) : graph(plan) {}
  AisleGraph graph;
  std::vector<LocationId> by_code;  // Open addressing; a node for each bin would be slow to load.
  std::vector<bool> walkable;       // By segment.
  mutable FloorCache cache;
};

Warehouse::Warehouse(FloorPlan plan) : plan_(std::make_shared<FloorPlan>(std::move(plan))) {
  check_network(*plan_);
  check_locations(*plan_);
  auto indexes = std::make_shared<Indexes>(*plan_);
  indexes->walkable = walkable_segments(*plan_, indexes->graph);
  indexes->by_code.assign(std::bit_ceil(2 * locations().size() + 1), vacant);
  for (std::size_t i = 0; i < locations().size(); ++i) {
    LocationId& entry =
        indexes->by_code[slot_of(locations()[i].code, indexes->by_code, locations())];
    if (entry != vacant) fail("two locations have the code '{}'", locations()[i].code);
    entry = to_id<LocationId>(i);
  }
  indexes_ = std::move(indexes);
}

std::optional<LocationId> Warehouse::find(std::string_view code) const {
  const auto& by_code = indexes_->by_code;
  LocationId found = by_code[slot_of(code, by_code, locations())];
  if (found == vacant && code.starts_with('(') && code.ends_with(')')) {
    std::string dashed(code.substr(1, code.size() - 2));
    std::erase(dashed, ' ');
    std::ranges::replace(dashed, ',', '-');
    found = by_code[slot_of(dashed, by_code, locations())];
  }
  return found == vacant ? std::nullopt : std::optional(found);
}

// Each code takes two reads from far memory, and here all codes wait for theirs together.
std::vector<std::optional<LocationId>> Warehouse::find_all(
    std::span<const std::string> codes) const {
  const auto& by_code = indexes_->by_code;
  for (const std::string& code : codes) __builtin_prefetch(&by_code[first_slot_of(code, by_code)]);
  for (const std::string& code : codes) {
    const LocationId likely = by_code[first_slot_of(code, by_code)];
    if (likely == vacant) continue;
    __builtin_prefetch(&location(likely).code);
    __builtin_prefetch(&location(likely).position);
  }
  std::vector<std::optional<LocationId>> found;
  found.reserve(codes.size());
  for (const std::string& code : codes) found.push_back(find(code));
  return found;
}

bool Warehouse::can_reach(LocationId id) const {
  return indexes_->walkable[to_index(location(id).segment)];
}

LocationId Warehouse::at(std::string_view code) const {
  if (const auto id = find(code)) return *id;
  fail("unknown location '{}'", code);
}

Point Warehouse::point_on(SegmentId id, double position) const {
  const Segment& on = segment(id);
  return node(on.from) + (position / on.length) * (node(on.to) - node(on.from));
}

FloorCache& Warehouse::cache() const { return indexes_->cache; }

const AisleGraph& Warehouse::graph() const { return indexes_->graph; }

}  // namespace leafroute

#include "layouts/bin_placer.hpp"

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute {
namespace {

std::vector<SegmentId> segments_of(const Warehouse& warehouse, bool picking_only) {
  std::vector<SegmentId> ids;
  for (std::size_t i = 0; i < warehouse.segments().size(); ++i) {
    if (!picking_only || warehouse.segments()[i].kind == SegmentKind::pick)
      ids.push_back(to_id<SegmentId>(i));
  }
  return ids;
}

LineIndex index_of(const Warehouse& warehouse, const std::vector<SegmentId>& ids) {
  std::vector<AisleLine> lines;
  lines.reserve(ids.size());
  for (const SegmentId id : ids) {
    lines.push_back(
        {warehouse.node(warehouse.segment(id).from), warehouse.node(warehouse.segment(id).to)});
  }
  return LineIndex(std::move(lines));
}

}  // namespace

BinPlacer::BinPlacer(const Warehouse& warehouse)
    : warehouse_(warehouse),
      picking_(segments_of(warehouse, true)),
      index_(index_of(warehouse, picking_)) {
  if (picking_.empty()) fail("the floor plan has no aisle of the kind 'pick' to serve bins from");
}

Location BinPlacer::place(const Bin& bin) const {
  if (std::isnan(norm(bin.centre)) || norm(bin.centre) > 2 * limits::coordinate) {
    fail("bin '{}' lies beyond {:g}, the limit on coordinates", bin.code, limits::coordinate);
  }
  const SegmentId id = picking_[index_.nearest(bin.centre)];
  const Segment& segment = warehouse_.segment(id);
  const Point from = warehouse_.node(segment.from);
  const Point to = warehouse_.node(segment.to);
  const double straight = distance(from, to);
  const double along = dot(bin.centre - from, heading(from, to));
  const double position = straight > 0 ? along * (segment.length / straight) : 0;
  return {bin.code, id, std::clamp(position, 0.0, segment.length), bin.centre};
}

Warehouse with_bins(const Warehouse& warehouse, const std::vector<Bin>& bins) {
  const BinPlacer placer(warehouse);
  FloorPlan plan = warehouse.plan();
  plan.leg_model = nullptr;  // A closed form knows only its layout's own locations.
  for (const Bin& bin : bins) {
    if (const auto known = warehouse.find(bin.code)) {
      Location& location = plan.locations[to_index(*known)];
      location = placer.place({location.code, bin.centre});
    } else {
      plan.locations.push_back(placer.place(bin));
    }
  }
  return Warehouse(std::move(plan));
}

double plausible_reach(const Warehouse& warehouse) {
  const Dimensions& size = warehouse.plan().dimensions;
  return std::max(size.aisle_width + size.shelf_width,
                  0.05 * norm(box_around(warehouse.nodes()).size()));
}

std::vector<std::string> near_misses(const Warehouse& warehouse) {
  std::vector<std::vector<NodeId>> neighbours(warehouse.nodes().size());
  for (const Segment& segment : warehouse.segments()) {
    neighbours[to_index(segment.from)].push_back(segment.to);
    neighbours[to_index(segment.to)].push_back(segment.from);
  }
  const LineIndex index = index_of(warehouse, segments_of(warehouse, false));
  const double reach = warehouse.plan().dimensions.aisle_width / 2;
  std::vector<std::string> notes;
  for (std::size_t node = 0; node < neighbours.size(); ++node) {
    if (neighbours[node].size() != 1) continue;
    const Point end = warehouse.nodes()[node];
    for (const std::size_t near : index.near(end, end, reach)) {
      const Segment& other = warehouse.segments()[near];
      if (other.from == neighbours[node][0] || other.to == neighbours[node][0]) continue;
      const double gap =
          distance(end, nearest_on(warehouse.node(other.from), warehouse.node(other.to), end));
      if (gap > reach) continue;
      notes.push_back(
          fmt::format("the aisle that ends at ({:g}, {:g}) stops {:.3g} short of another and is "
                      "not joined to it",
                      end.x, end.y, gap));
      break;
    }
  }
  return notes;
}

}  // namespace leafroute

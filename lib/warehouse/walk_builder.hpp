#pragma once

#include <cmath>
#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>

namespace leafroute {

/// Writes a walk into a Route, keeping its distance and legs in step with its moves. The caller
/// only asks for moves on a segment that the walker stands on or at an end of.
class WalkBuilder {
 public:
  /// Empties the route and stands at the I/O point.
  WalkBuilder(const Warehouse& warehouse, Route& route)
      : warehouse_(warehouse), route_(route), junction_(warehouse.start()) {
    route.stops.clear();
    route.walk.clear();
    route.convergence.clear();
    route.distance = route.lower_bound = 0;
    route.proven_optimal = false;
  }

  /// The junction last reached.
  NodeId junction() const { return junction_; }

  /// Walks to a location and stops there.
  void visit(LocationId id) {
    const Location& location = warehouse_.location(id);
    move(location.segment, location.position);
    inside_ = true;
    route_.stops.push_back(
        {id, route_.distance - distance_at_stop_, static_cast<std::uint32_t>(route_.walk.size())});
    distance_at_stop_ = route_.distance;
  }

  /// Walks along a segment to one of its ends.
  void walk_to(SegmentId id, NodeId end) {
    const Segment& segment = warehouse_.segment(id);
    move(id, end == segment.from ? 0 : segment.length);
    junction_ = end;
    inside_ = false;
  }

 private:
  void move(SegmentId id, double to) {
    if (!inside_) {
      const Segment& segment = warehouse_.segment(id);
      position_ = junction_ == segment.from ? 0 : segment.length;
    }
    if (to == position_) return;
    route_.walk.push_back({id, position_, to});
    route_.distance += std::abs(to - position_);
    position_ = to;
  }

  const Warehouse& warehouse_;
  Route& route_;
  NodeId junction_;
  bool inside_ = false;
  double position_ = 0;
  double distance_at_stop_ = 0;
};

}  // namespace leafroute

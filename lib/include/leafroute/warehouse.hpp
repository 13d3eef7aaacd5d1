#pragma once

#include <cstdint>
#include <leafroute/error.hpp>
#include <leafroute/ids.hpp>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace leafroute {

/// A point on the floor. All lengths share one unit, metres unless the user says otherwise.
struct Point {
  double x = 0;
  double y = 0;
  bool operator==(const Point&) const = default;
};

enum class SegmentKind : std::uint8_t { pick, cross };

/// What the rule-based strategies need to know of a segment. A floor plan without it is still
/// routed by `optimal` and `composite`.
struct SweepRole {
  /// A picking segment's aisle, counted from 0 in sweep order. `from` is its inner end.
  int aisle = -1;
  /// A picking segment's block, counted from 0 at the front.
  int block = -1;
  /// A cross segment's lane. Block b lies between its inner lane b and its outer lane b + 1.
  int lane = -1;
};

/// A stretch of aisle between two different junctions.
struct Segment {
  NodeId from{};
  NodeId to{};
  double length = 0;
  SegmentKind kind = SegmentKind::pick;
  SweepRole role{};
  bool one_way = false;  ///< It is walked only from `from` to `to`.
  bool closed = false;   ///< It is not entered at all.
};

/// A bin, served from the point `position` along its segment, measured from `from`.
struct Location {
  std::string code;
  SegmentId segment{};
  double position = 0;
  /// Where the bin itself stands. It adds nothing to a walk, but maps show it.
  Point centre{};
  int level = 1;       ///< Of its rack. A higher one takes more time, and no more walk.
  std::string zone{};  ///< Slotting keeps a SKU in its zone.
};

/// The name of a storage area and where a map shows it.
struct AreaLabel {
  std::string name;
  Point at;
};

/// The nominal size of the floor: storage covers 2 * half_length by depth.
struct Dimensions {
  double half_length = 100;
  double depth = 100;
  double aisle_width = 2;
  double shelf_width = 2;  ///< Two rows of bins, back to back.
};

class AisleGraph;
class FloorCache;
class LegModel;

/// The raw material of a Warehouse.
struct FloorPlan {
  std::vector<Point> nodes;
  std::vector<Segment> segments;
  std::vector<Location> locations;
  NodeId start{};               ///< The I/O point.
  std::optional<NodeId> end{};  ///< Where walks finish, if not at the I/O point.
  std::vector<AreaLabel> areas{};
  Dimensions dimensions{};
  /// Set by a layout that has its own distances for `composite`; otherwise the graph's are used.
  std::shared_ptr<const LegModel> leg_model{};
  /// The floor of each junction; empty if all are on floor 0. A segment between two is a stair or a
  /// lift.
  std::vector<int> node_floors{};
};

/// An immutable, connected aisle network with its locations. Copies are cheap and share their
/// data, and any number of threads may read it.
class Warehouse {
 public:
  /// Throws Error if the plan is disconnected, inconsistent or beyond the documented limits.
  explicit Warehouse(FloorPlan plan);

  const FloorPlan& plan() const { return *plan_; }
  const std::vector<Point>& nodes() const { return plan_->nodes; }
  const std::vector<Segment>& segments() const { return plan_->segments; }
  const std::vector<Location>& locations() const { return plan_->locations; }
  Point node(NodeId id) const { return plan_->nodes[to_index(id)]; }
  const Segment& segment(SegmentId id) const { return plan_->segments[to_index(id)]; }
  const Location& location(LocationId id) const { return plan_->locations[to_index(id)]; }
  NodeId start() const { return plan_->start; }
  NodeId end() const { return plan_->end.value_or(plan_->start); }

  int floor_of(NodeId id) const {
    return plan_->node_floors.empty() ? 0 : plan_->node_floors[to_index(id)];
  }
  bool is_stair(SegmentId id) const {
    return floor_of(segment(id).from) != floor_of(segment(id).to);
  }
  /// False for a bin in a closed aisle, or behind one.
  bool can_reach(LocationId id) const;

  /// Looks a code up. The paper's spelling `(2,6,0,75)` also finds `2-6-0-75`.
  std::optional<LocationId> find(std::string_view code) const;
  /// As find() for each, and quicker for an order's worth of codes.
  std::vector<std::optional<LocationId>> find_all(std::span<const std::string> codes) const;
  /// As find(), but throws Error for an unknown code.
  LocationId at(std::string_view code) const;
  /// The point of a segment's centre line that lies `position` from its `from` end.
  Point point_on(SegmentId id, double position) const;
  /// For the library's own algorithms; these types are not part of the installed interface.
  const AisleGraph& graph() const;
  FloorCache& cache() const;

 private:
  struct Indexes;
  std::shared_ptr<const FloorPlan> plan_;
  std::shared_ptr<const Indexes> indexes_;
};

}  // namespace leafroute

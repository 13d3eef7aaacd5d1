#pragma once

#include <array>
#include <leafroute/warehouse.hpp>
#include <optional>
#include <vector>

#include "leaf_model/equations.hpp"
#include "warehouse/shortest_paths.hpp"

namespace leafroute::leaf {

/// The walk that each equation describes, found on the graph with no use of the formulas. Each
/// stretch is a shortest path within the inner cross aisles or within the outer ones, and the walk
/// changes between the two only where the equation says so. One per thread.
class GraphWalks {
 public:
  /// The way between the picking aisles of two locations.
  struct Link {
    struct Crossing {
      NodeId entry;
      NodeId exit;
      std::optional<SegmentId> through;  ///< Empty at the far end of a diagonal.
    };
    bool leaves_inner = true;  ///< Which end of the first aisle it starts at,
    bool enters_inner = true;  ///< and which end of the second it arrives at.
    std::vector<Crossing> crossings{};
    double length = 0;
  };

  explicit GraphWalks(const Warehouse& warehouse);

  /// For any of equations_for(i, j) but [14], which stays within one aisle.
  Link link(Equation equation, LocationId i, LocationId j);
  /// The length of the walk from i to j, given the link between their aisles.
  double length(const Link& link, const Location& i, const Location& j) const {
    const auto to_end = [&](const Location& at, bool inner) {
      return inner ? at.position : warehouse_.segment(at.segment).length - at.position;
    };
    return to_end(i, link.leaves_inner) + link.length + to_end(j, link.enters_inner);
  }
  double from_io(const Location& location);

  /// Walks from the stop at one end of a link to the aisle at its other end.
  void walk(WalkBuilder& builder, Link link, bool backward, SegmentId from, SegmentId to);
  /// Walks along the inner cross aisles.
  void walk_inner(WalkBuilder& builder, NodeId target) { lanes_[0].walk(builder, target); }

 private:
  struct Half {
    std::array<std::vector<SegmentId>, 3> aisles;  // By tier, then by x.
    NodeId diagonal_end{};
  };
  using Choices = std::vector<Link::Crossing>;

  std::vector<Choices> crossings_of(Equation equation, const Half& own, const Half& other) const;
  Link shortest(Link link, const std::vector<Choices>& crossings, NodeId from, SegmentId to);
  NodeId end_of(SegmentId aisle, bool inner) const;
  ShortestPaths& lane(bool inner) { return lanes_[inner ? 0 : 1]; }

  Warehouse warehouse_;
  std::array<ShortestPaths, 2> lanes_;
  std::array<Half, 2> halves_;
};

}  // namespace leafroute::leaf

#pragma once

#include <deque>
#include <leafroute/warehouse.hpp>
#include <optional>
#include <vector>

#include "warehouse/aisle_graph.hpp"
#include "warehouse/walk_builder.hpp"

namespace leafroute {

/// Shortest paths between junctions, remembered within a fixed amount of memory. One per thread.
class ShortestPaths {
 public:
  /// With a lane, paths keep to that lane's segments.
  explicit ShortestPaths(Warehouse warehouse, std::optional<int> lane = {});

  /// Valid until paths to two further junctions have been asked for.
  const PathTree& to(NodeId target) {
    const PathTree& tree = trees_[to_index(target)];
    return tree.distance.empty() ? search(target) : tree;
  }
  double distance(NodeId from, NodeId target) { return to(target).distance[to_index(from)]; }

  /// Extends a walk that stands at a junction.
  void walk(WalkBuilder& builder, NodeId target);

 private:
  const PathTree& search(NodeId target);

  Warehouse warehouse_;
  std::optional<int> lane_;
  std::vector<PathTree> trees_;
  std::deque<NodeId> oldest_first_;
};

}  // namespace leafroute

#include "warehouse/shortest_paths.hpp"

#include "base/fail.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute {

ShortestPaths::ShortestPaths(Warehouse warehouse, std::optional<int> lane)
    : warehouse_(std::move(warehouse)), lane_(lane), trees_(warehouse_.nodes().size()) {}

const PathTree& ShortestPaths::search(NodeId target) {
  // A floor may have hundreds of lanes, each with its own memory, and their paths are quick.
  const std::size_t remembered_entries = lane_ ? 200'000 : 8'000'000;
  if (oldest_first_.size() > 2 + remembered_entries / trees_.size()) {
    trees_[to_index(oldest_first_.front())] = {};
    oldest_first_.pop_front();
  }
  oldest_first_.push_back(target);
  return trees_[to_index(target)] = warehouse_.graph().paths_to({&target, 1}, lane_);
}

void ShortestPaths::walk(WalkBuilder& builder, NodeId target) {
  const PathTree& tree = to(target);
  if (std::isinf(tree.distance[to_index(builder.junction())])) {
    fail("lane {} of the floor plan does not join all its aisles", lane_.value_or(0));
  }
  while (builder.junction() != target) {
    const SegmentId next = tree.toward[to_index(builder.junction())];
    builder.walk_to(next, other_end(warehouse_.segment(next), builder.junction()));
  }
}

}  // namespace leafroute

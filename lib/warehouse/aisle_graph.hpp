#pragma once

#include <leafroute/warehouse.hpp>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace leafroute {

/// The shortest ways from every junction to the nearest of some sources.
struct PathTree {
  std::vector<double> distance;   ///< Infinite where no source can be reached.
  std::vector<SegmentId> toward;  ///< The first segment of the way, where there is one.
};

/// The Boost.Graph network of a floor plan, behind a header that does not include Boost.
class AisleGraph {
 public:
  explicit AisleGraph(const FloorPlan& plan);
  AisleGraph(const AisleGraph&) = delete;
  AisleGraph& operator=(const AisleGraph&) = delete;
  ~AisleGraph();

  /// Dijkstra's algorithm, on the whole network or on the segments of one lane.
  PathTree paths_to(std::span<const NodeId> sources, std::optional<int> lane = {}) const;

  std::vector<double> distances_from(NodeId source) const;

  bool has_one_way() const { return has_one_way_; }
  bool has_closure() const { return has_closure_; }

 private:
  bool has_one_way_;
  bool has_closure_;
  struct Network;
  std::unique_ptr<const Network> network_;
};

}  // namespace leafroute

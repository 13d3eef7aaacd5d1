#pragma once

#include "warehouse/legs.hpp"
#include "warehouse/shortest_paths.hpp"

namespace leafroute {

/// Legs that are the shortest paths of the aisle graph.
class GraphLegs final : public Legs {
 public:
  explicit GraphLegs(const Warehouse& warehouse) : warehouse_(warehouse), paths_(warehouse) {}

  DistanceMatrix distances(const Picks& picks) override;
  void walk(const Picks& sequence, Route& route) override;

 private:
  Warehouse warehouse_;
  ShortestPaths paths_;
};

}  // namespace leafroute

#pragma once

#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>
#include <memory>

#include "warehouse/distance_matrix.hpp"

namespace leafroute {

/// A way of getting from stop to stop, for the strategies that search for a visiting sequence.
/// One per thread.
class Legs {
 public:
  virtual ~Legs() = default;
  virtual DistanceMatrix distances(const Picks& picks) = 0;
  /// The walk that visits the picks in this sequence, each leg as long as distances() says.
  virtual void walk(const Picks& sequence, Route& route) = 0;
};

/// A layout's own legs, in place of the graph's shortest paths.
class LegModel {
 public:
  virtual ~LegModel() = default;
  virtual std::unique_ptr<Legs> open(const Warehouse& warehouse) const = 0;
};

}  // namespace leafroute

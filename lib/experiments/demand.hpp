#pragma once

#include <leafroute/importing.hpp>
#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>
#include <vector>

#include "base/random.hpp"

namespace leafroute {

/// Makes up orders.
class Demand {
 public:
  Demand(const Warehouse& warehouse, StoragePolicy policy);
  /// Draws evenly from these locations alone.
  explicit Demand(Picks pool);

  /// Distinct locations, any first few of which are a fair smaller order. Throws Error if there
  /// are not that many.
  Picks order(std::size_t picks, Random& random);

 private:
  struct StorageClass {
    Picks locations;
    double share;
  };
  std::vector<StorageClass> classes_;
};

}  // namespace leafroute

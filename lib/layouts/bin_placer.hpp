#pragma once

#include <leafroute/layout.hpp>
#include <map>

#include "layouts/line_index.hpp"

namespace leafroute {

/// Serves bins from the nearest point of a picking aisle on their floor.
class BinPlacer {
 public:
  /// Throws Error if the floor plan has no picking aisle.
  explicit BinPlacer(const Warehouse& warehouse);

  bool has_floor(int floor) const { return floors_.contains(floor); }
  Location place(const Bin& bin) const;

 private:
  struct Aisles {
    std::vector<SegmentId> segments;
    LineIndex index;
  };

  Warehouse warehouse_;
  std::map<int, Aisles> floors_;
};

/// Past this distance from its aisle a bin is probably a typing mistake. It grows with the floor,
/// so that it suits any unit of length.
double plausible_reach(const Warehouse& warehouse);

}  // namespace leafroute

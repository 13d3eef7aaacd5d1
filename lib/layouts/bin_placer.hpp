#pragma once

#include <leafroute/layout.hpp>
#include <string>
#include <vector>

#include "layouts/line_index.hpp"

namespace leafroute {

/// Serves bins from the nearest point of a picking aisle.
class BinPlacer {
 public:
  /// Throws Error if the floor has no picking aisle.
  explicit BinPlacer(const Warehouse& warehouse);

  Location place(const Bin& bin) const;

 private:
  Warehouse warehouse_;
  std::vector<SegmentId> picking_;
  LineIndex index_;
};

/// Past this distance from its aisle a bin is probably a typing mistake. It grows with the floor,
/// so that it suits any unit of length.
double plausible_reach(const Warehouse& warehouse);

/// Describes each dead end that stops just short of another aisle, as a likely gap in a sketch.
std::vector<std::string> near_misses(const Warehouse& warehouse);

}  // namespace leafroute

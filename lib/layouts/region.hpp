#pragma once

#include <leafroute/warehouse.hpp>
#include <optional>
#include <vector>

namespace leafroute {

/// The points p with dot(p - through, inward) >= 0, and the margin of aisle beyond their edge.
struct Edge {
  Point through;
  Point inward;      ///< A unit vector.
  double clearance;  ///< From this edge of the storage to the centre line of the aisle beside it.
};

/// A convex storage area, to be filled with parallel aisles.
struct Region {
  std::vector<Edge> edges;
  Point origin;  ///< Aisle x runs (x - 1/2) pitches from the line through this point.
  Point along;   ///< The aisles' direction, from the inner end.
  Point across;  ///< The direction in which aisle numbers grow.
  double aisle_width;
  double shelf_width;
  double bin_width;
  /// Left empty, aisles are added as long as they serve a location.
  std::optional<int> aisles{};
};

struct FilledAisle {
  struct Bin {
    bool on_left;  ///< As seen from the inner end.
    int number;    ///< From 1 at the inner end.
    Point served_from;
    Point centre;
  };
  Point inner;
  Point outer;
  std::vector<Bin> bins{};
};

/// Aisles from cross aisle to cross aisle, with a row on each side that holds as many whole bins
/// as fit, packed from the inner end.
std::vector<FilledAisle> fill(const Region& region);

}  // namespace leafroute

#pragma once

#include <leafroute/layout.hpp>
#include <optional>
#include <string>
#include <vector>

namespace leafroute {

struct DraftBin {
  std::string code;
  Point served_from;  ///< On the aisle's centre line.
  Point centre;
  int level = 1;
};

struct DraftLine {
  AisleLine line;
  SweepRole role{};
  std::vector<DraftBin> bins{};
};

/// What a layout draws: centre lines that are not yet joined into a network.
struct Draft {
  std::vector<DraftLine> lines{};
  Point io{};
  std::optional<Point> end{};
  std::vector<AreaLabel> areas{};
  Dimensions dimensions{};
  double tolerance = 1e-7;

  void add_cross_aisle(Point from, Point to, int lane) {
    lines.push_back({{from, to, SegmentKind::cross}, {.lane = lane}});
  }
};

/// Joins the lines wherever they meet or cross, and links the I/O and end points to the nearest
/// line if they lie on none. Each segment runs in the direction of its line.
FloorPlan assemble(Draft draft);

}  // namespace leafroute

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "layouts/layouts.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute {

Draft draft_custom(const Layout& layout) {
  if (!layout.io) fail("a custom layout needs io, the place of its I/O point");
  if (layout.lines.empty()) fail("a custom layout needs segments, the centre lines of its aisles");
  if (layout.lines.size() > limits::aisle_lines) {
    fail("there are {} aisle lines; the limit is {}", layout.lines.size(), limits::aisle_lines);
  }
  if (!std::isfinite(layout.tolerance) || layout.tolerance < 0) fail("tolerance must be 0 or more");

  Draft draft{.io = *layout.io, .dimensions = layout.dimensions};
  draft.tolerance = std::max(draft.tolerance, layout.tolerance);
  Box box;
  for (const AisleLine& line : layout.lines) {
    const auto refuse = [&](std::string_view cause) {
      fail("the line from ({:g}, {:g}) to ({:g}, {:g}) {}", line.from.x, line.from.y, line.to.x,
           line.to.y, cause);
    };
    for (const double value : {line.from.x, line.from.y, line.to.x, line.to.y}) {
      if (std::isnan(value) || std::abs(value) > limits::coordinate)
        refuse("lies beyond the limit on coordinates");
    }
    const bool stair = line.from_floor != line.to_floor;
    if (line.length) require_length("a line's length", *line.length);
    if (stair && !line.length && distance(line.from, line.to) <= draft.tolerance)
      refuse("is a lift, and needs a length");
    if (!stair && distance(line.from, line.to) <= 2 * draft.tolerance) {
      refuse("is no longer than twice the tolerance: remove it or lower the tolerance");
    }
    draft.lines.push_back({line});
    if (stair) draft.lines.back().line.kind = SegmentKind::cross;
    box.add(line.from);
    box.add(line.to);
  }
  draft.dimensions.half_length = box.size().x / 2;
  draft.dimensions.depth = box.size().y;
  return draft;
}

}  // namespace leafroute

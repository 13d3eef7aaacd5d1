#include "base/fail.hpp"
#include "layouts/layouts.hpp"
#include "layouts/symmetric_floor.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute {

// Upright aisles, cut into two blocks by a V of cross aisles (Gue and Meller, 2009). Their arms
// are slightly curved; these are straight.
Draft draft_flying_v(const Layout& layout) {
  const Dimensions& size = layout.dimensions;
  const double h = size.aisle_width / 2;
  const double pitch = size.aisle_width + size.shelf_width;
  SymmetricFloor floor(layout);
  const int aisles = static_cast<int>(std::lround(size.half_length / pitch));
  if (aisles == 0)
    fail("half-length {:g} leaves no room for an aisle and its shelves", size.half_length);
  const double last = (aisles - 0.5) * pitch;
  const double angle = layout.diagonal_angle.value_or(corner_angle(size));
  require_angle("diagonal-angle", angle, 0, std::atan2(size.depth + h, last) / radians(1));

  Draft& draft = floor.draft();
  const Point tip{last, last * std::tan(radians(angle))};
  draft.add_cross_aisle({-last, -h}, {last, -h}, 0);
  draft.add_cross_aisle({0, -h}, {0, 0}, 1);
  draft.add_cross_aisle({0, 0}, tip, 1);
  draft.add_cross_aisle({0, 0}, mirrored(tip), 1);
  draft.add_cross_aisle({-last, size.depth + h}, {last, size.depth + h}, 2);
  for (const int block : {0, 1}) {
    Region region = floor.half();
    const auto arm = floor.cross_aisle(angle);
    region.edges.push_back(block == 0 ? SymmetricFloor::below(arm) : SymmetricFloor::above(arm));
    region.aisles = aisles;
    floor.add_area(fill(region), {.left = block + 1,
                                  .areas = 4,
                                  .aisles = 2 * aisles,
                                  .first_aisle = aisles,
                                  .step = 1,
                                  .block = block});
  }
  if (draft.areas.empty()) fail("no location fits: enlarge half-length and depth");
  return std::move(draft);
}

}  // namespace leafroute

#include "layouts/layouts.hpp"
#include "layouts/symmetric_floor.hpp"

namespace leafroute {

// Diagonals into the back corners, level aisles below them and upright ones above (Gue and Meller,
// 2009). On a floor twice as long as deep, that is the published 45 degrees.
Draft draft_fishbone(const Layout& layout) {
  const double diagonal_angle = layout.diagonal_angle.value_or(corner_angle(layout.dimensions));
  require_angle("diagonal-angle", diagonal_angle, 0, 90);
  SymmetricFloor floor(layout);
  const auto diagonal = floor.cross_aisle(diagonal_angle);
  floor.add_ray(diagonal_angle);
  floor.add_sector(SymmetricFloor::front, diagonal, 0, "diagonal-angle");
  floor.add_sector(diagonal, SymmetricFloor::middle, 90, "diagonal-angle");
  return floor.finish();
}

}  // namespace leafroute

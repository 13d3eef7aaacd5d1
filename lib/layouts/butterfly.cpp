#include "layouts/layouts.hpp"
#include "layouts/symmetric_floor.hpp"

namespace leafroute {

// Three cross aisles (Öztürkoğlu, Gue and Meller, 2012). docs/layouts.md gives the angles' origin.
Draft draft_butterfly(const Layout& layout) {
  const double diagonal_angle = layout.diagonal_angle.value_or(45);
  constexpr double share = 24.47 / 45;  // Of its sector, so that the aisles suit any diagonal.
  const double lower_angle = layout.aisle_angle.value_or(share * diagonal_angle);
  const double upper_angle = layout.upper_aisle_angle.value_or(90 - share * (90 - diagonal_angle));
  require_angle("diagonal-angle", diagonal_angle, 0, 90);
  require_angle("aisle-angle", lower_angle, 0, diagonal_angle);
  require_angle("upper-aisle-angle", upper_angle, diagonal_angle, 90);
  SymmetricFloor floor(layout);
  const auto diagonal = floor.cross_aisle(diagonal_angle);
  floor.add_ray(diagonal_angle);
  floor.add_ray(90);
  floor.add_sector(SymmetricFloor::front, diagonal, lower_angle, "aisle-angle");
  floor.add_sector(diagonal, floor.cross_aisle(90), upper_angle, "upper-aisle-angle");
  return floor.finish();
}

}  // namespace leafroute

#include "layouts/layouts.hpp"
#include "layouts/symmetric_floor.hpp"

namespace leafroute {

// One upright cross aisle, with picking aisles at 45 degrees (Öztürkoğlu, Gue and Meller, 2012).
Draft draft_chevron(const Layout& layout) {
  const double aisle_angle = layout.aisle_angle.value_or(45);
  require_angle("aisle-angle", aisle_angle, 0, 90);
  SymmetricFloor floor(layout);
  floor.add_ray(90);
  floor.add_sector(SymmetricFloor::front, floor.cross_aisle(90), aisle_angle, "aisle-angle");
  return floor.finish();
}

}  // namespace leafroute

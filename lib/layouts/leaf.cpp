#include "layouts/layouts.hpp"
#include "layouts/symmetric_floor.hpp"
#include "leaf_model/parameters.hpp"

namespace leafroute {

Draft draft_leaf(const Layout& layout) {
  const leaf::Parameters leaf = leaf::parameters_of(layout);
  require_angle("diagonal-angle", leaf.diagonal_angle, 0, 90);
  require_angle("aisle-angle (which must stay below diagonal-angle)", leaf.aisle_angle, 0,
                leaf.diagonal_angle);
  SymmetricFloor floor(layout);
  const auto diagonal = floor.cross_aisle(leaf.diagonal_angle);
  floor.add_ray(diagonal.degrees);
  floor.add_sector(SymmetricFloor::front, diagonal, leaf.aisle_angle, "aisle-angle");
  floor.add_sector(diagonal, SymmetricFloor::middle, 90, "diagonal-angle");
  return floor.finish();
}

}  // namespace leafroute

#include "experiments/storage_loss.hpp"

#include <algorithm>
#include <cmath>

namespace leafroute {

StorageLoss storage_loss(const Layout& leaf) {
  const Warehouse warehouse = make_warehouse(leaf);
  const Dimensions& size = leaf.dimensions;
  const double bin = size.shelf_width / 2;
  const double pitch = size.aisle_width + size.shelf_width;

  // From the middle outward come a row, an aisle, two rows, an aisle and so on. A row counts if it
  // fits whole, and an aisle if it begins within the floor, so each inner row brings its aisle.
  const auto fitting = [](double room, double step) {
    return static_cast<std::size_t>(std::max(room / step + 1e-9, 0.0));
  };
  const std::size_t inner_rows = fitting(size.half_length - bin + pitch, pitch);
  const std::size_t outer_rows = fitting(size.half_length, pitch);
  const std::size_t traditional = 2 * (inner_rows + outer_rows) * fitting(size.depth, bin);

  const auto aisles = std::ranges::count(warehouse.segments(), SegmentKind::pick, &Segment::kind);
  const double lost =
      static_cast<double>(traditional) - static_cast<double>(warehouse.locations().size());
  return {.aisle_width = size.aisle_width,
          .shelf_width = size.shelf_width,
          .leaf_aisles = static_cast<std::size_t>(aisles),
          .leaf_locations = warehouse.locations().size(),
          .traditional_aisles = 2 * inner_rows,
          .traditional_locations = traditional,
          .area_loss = lost * bin * bin,
          .loss_rate = lost / static_cast<double>(traditional)};
}

}  // namespace leafroute

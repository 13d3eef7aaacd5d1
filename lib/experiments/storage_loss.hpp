#pragma once

#include <array>
#include <cstddef>
#include <leafroute/layout.hpp>
#include <utility>

namespace leafroute {

/// A row of the paper's Table 12: a leaf against the traditional layout on the same floor.
struct StorageLoss {
  double aisle_width;
  double shelf_width;
  std::size_t leaf_aisles;
  std::size_t leaf_locations;
  std::size_t traditional_aisles;
  std::size_t traditional_locations;
  double area_loss;
  double loss_rate;  ///< A fraction of the traditional locations.
};

/// The aisle and shelf widths of Table 12.
inline constexpr std::array<std::pair<double, double>, 7> published_widths = {
    {{1, 1}, {1, 2}, {2, 1}, {2, 2}, {2, 4}, {4, 2}, {4, 4}}};

StorageLoss storage_loss(const Layout& leaf);

}  // namespace leafroute

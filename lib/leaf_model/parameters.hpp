#pragma once

#include <leafroute/layout.hpp>

namespace leafroute::leaf {

/// The leaf of Zhou, Liu, Zhao, Wang and Yang (2022). The defaults are their warehouse.
struct Parameters {
  Dimensions dimensions{};
  double aisle_angle = 32.33;     ///< α, in degrees.
  double diagonal_angle = 57.67;  ///< β, in degrees.
};

inline Parameters parameters_of(const Layout& layout) {
  const Parameters published;
  return {layout.dimensions, layout.aisle_angle.value_or(published.aisle_angle),
          layout.diagonal_angle.value_or(published.diagonal_angle)};
}

}  // namespace leafroute::leaf

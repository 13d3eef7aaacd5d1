#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace leafroute::leaf {

/// The paper's coordinate of a location, which is also its code: s-x-y-z.
struct Coordinate {
  int area;   ///< s, from 1 to 6 clockwise.
  int aisle;  ///< x
  int side;   ///< y
  int bin;    ///< z

  bool right_half() const { return area > 3; }
  /// 1 beside the front aisle (S1, S6), 2 in S2 and S5, 3 beside the middle (S3, S4).
  int tier() const { return right_half() ? 7 - area : area; }
};

/// Throws Error if the code is not s-x-y-z.
Coordinate parse_coordinate(std::string_view code);

/// An equation's number in the paper. [17] and [33] are sums over a tour, not distances.
enum class Equation : std::uint8_t {};

/// Stands for the distance from the I/O point, d0i, where a list of equations needs a name for it.
inline constexpr Equation from_io{0};

/// Whether i comes first in the paper's equations: its area is no farther from the front aisle.
inline bool comes_first(const Coordinate& i, const Coordinate& j) { return i.tier() <= j.tier(); }

/// The equations whose least value is the composite distance, given comes_first(i, j). An aisle
/// that ends on the back aisle has ψ = 1.
std::span<const Equation> equations_for(const Coordinate& i, bool psi_i, const Coordinate& j,
                                        bool psi_j);

}  // namespace leafroute::leaf

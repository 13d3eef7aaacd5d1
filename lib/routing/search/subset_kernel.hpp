#pragma once

#include <cstdint>
#include <span>

#include "base/lanes.hpp"

namespace leafroute {

/// Any two lengths can be added without overflow.
inline constexpr std::uint32_t no_way = 0x7fff'ffff;

/// The tables of a SubsetSearch, whose rows are `width` long and aligned for the widest vectors.
struct SubsetTables {
  std::uint32_t all;                     ///< The set of all groups.
  std::span<const std::uint32_t> masks;  ///< By city, the groups that it is in.
  std::size_t width;
  const std::uint32_t* legs;  ///< From the row's city to the column's.
  /// The shortest walk that serves the row's set of groups, and then goes to the column's city.
  std::uint32_t* best;
};

/// Fills the rows of `best` after the first.
using SubsetKernel = void (*)(const SubsetTables&);

/// With the widest vectors that this processor has, or in plain C++, with the same results.
SubsetKernel subset_kernel(bool use_lanes);

}  // namespace leafroute

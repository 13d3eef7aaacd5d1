#pragma once

#include <cstddef>

namespace leafroute {

/// How many orders the exact engine prices at once: one AVX-512 vector of 32-bit costs. Whatever
/// asks for tours asks for this many together, since fewer take as long.
inline constexpr std::size_t vector_lanes = 16;

}  // namespace leafroute

#pragma once

#include <concepts>

namespace leafroute {

/// `condition ? yes : no` for a condition that no processor could guess. Compilers turn the plain
/// operator into a branch, and a wrong guess costs as much as fifty instructions.
template <std::unsigned_integral T>
constexpr T choose(bool condition, T yes, T no) {
  return no ^ ((yes ^ no) & (T{0} - static_cast<T>(condition)));
}

}  // namespace leafroute

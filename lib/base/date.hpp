#pragma once

#include <cstdint>

namespace leafroute {

/// YYYYMMDD as a number. No date sorts after every date.
enum class Date : std::uint32_t {};
inline constexpr Date no_date{UINT32_MAX};

}  // namespace leafroute

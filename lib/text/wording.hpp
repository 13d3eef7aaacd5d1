#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace leafroute {

/// A number with commas between its thousands.
std::string grouped(double number, int decimals = 0);
/// "1 order", "2,000 orders". The plural is the noun with an s, unless it is given.
std::string counted(std::size_t count, std::string_view noun, std::string_view plural = "");

}  // namespace leafroute

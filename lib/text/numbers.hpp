#pragma once

#include <optional>
#include <string_view>

#include "text/readings.hpp"

namespace leafroute {

/// A finite number as programs write it, filling the whole text.
std::optional<double> plain_number(std::string_view text);

/// A number as people write it, read with a decimal point (first) and with a decimal comma
/// (second). Thousands may be set off by the other mark, a space or an apostrophe.
Readings<double> read_number(std::string_view text);

}  // namespace leafroute

#pragma once

#include <string>
#include <string_view>

namespace leafroute {

/// As text or as an attribute's value in HTML or SVG.
std::string markup(std::string_view text);

}  // namespace leafroute

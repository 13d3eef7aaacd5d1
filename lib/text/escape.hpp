#pragma once

#include <string>
#include <string_view>

namespace leafroute {

/// With control characters and broken bytes spelled out as `\x1b`, except those in `kept`.
std::string printable(std::string_view text, std::string_view kept = "");
/// For a message: printable, in quotes, and cut short if it is long.
std::string cited(std::string_view text);
/// As a JSON string, which is also safe inside an HTML script element.
std::string json_string(std::string_view text);

}  // namespace leafroute

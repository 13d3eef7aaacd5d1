#pragma once

#include <string_view>

namespace leafroute {

/// As people sort codes: R2 comes before R10.
bool naturally_before(std::string_view a, std::string_view b);

}  // namespace leafroute

#pragma once

#include <leafroute/warehouse.hpp>
#include <string>
#include <vector>

namespace leafroute::test {

/// A floor drawn in text, one unit to a character. `+` is a junction and `@` the I/O point. `-` and
/// `|` are aisle, and so is a letter or digit, which is also a bin of that name. Junctions are
/// numbered in reading order, and segments run to the right or down.
Warehouse sketch(const std::vector<std::string>& rows);

}  // namespace leafroute::test

#pragma once

#include <string_view>

namespace leafroute::test {

/// Reads bytes as every kind of table, and says how many rows were taken. Only Error, which it
/// swallows, is a proper way for a reader to refuse them.
std::size_t import_anything(std::string_view bytes);

}  // namespace leafroute::test

#pragma once

#include <leafroute/table.hpp>
#include <optional>
#include <string>

namespace leafroute {

Value count_value(std::size_t count);
/// Null if it is empty.
Value text_value(const std::string& text);
/// A quantity, to the four decimals that it is kept to, and as an integer if it is whole.
Value units_value(double units);
Value rounded_value(double number, int decimals);
/// Null if there is none.
Value real_value(std::optional<double> number);

bool is_number(const Value& value);
/// With every digit that it takes to read a number back.
std::string exact_text(const Value& value);
/// For people: fractions to four decimals, or to three digits if they are tiny.
std::string readable_text(const Value& value);
/// The most decimals that readable_text() gives a value of a column.
int column_decimals(const Table& table, std::size_t column);
/// As readable_text(), with trailing zeros up to the column's decimals so that points line up.
std::string aligned_text(const Value& value, int decimals);

}  // namespace leafroute

#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace leafroute {

using Value = std::variant<std::monostate, std::int64_t, double, std::string>;
using Values = std::vector<Value>;

/// Rows to show to a user.
struct Table {
  std::vector<std::string> columns;
  std::vector<Values> rows{};

  /// Throws Error if there is no such column.
  const Value& at(std::size_t row, std::string_view column) const;
  /// 0 unless the value is a number.
  double number(std::size_t row, std::string_view column) const;
  /// The value in full; empty for a null.
  std::string text(std::size_t row, std::string_view column) const;
  Table without(const std::vector<std::string_view>& dropped) const;
};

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

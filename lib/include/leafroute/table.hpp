#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace leafroute {

/// A null, a whole number, a real number or text.
using Value = std::variant<std::monostate, std::int64_t, double, std::string>;
using Values = std::vector<Value>;

/// Rows as SQL gives them. Each has one value for each column.
struct Table {
  std::vector<std::string> columns;
  std::vector<Values> rows{};

  /// Throws Error if there is no such column.
  const Value& at(std::size_t row, std::string_view column) const;
  /// 0 unless the value is a number.
  double number(std::size_t row, std::string_view column) const;
  /// The value in full; empty for a null.
  std::string text(std::size_t row, std::string_view column) const;
  /// A copy that lacks these columns.
  Table without(const std::vector<std::string_view>& dropped) const;
};

}  // namespace leafroute

#include "text/table_text.hpp"

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"

namespace leafroute {
namespace {

bool needs_exponent(double number) {
  return number != 0 && (std::abs(number) < 1e-4 || std::abs(number) >= 1e15);
}

}  // namespace

const Value& Table::at(std::size_t row, std::string_view column) const {
  const auto found = std::ranges::find(columns, column);
  if (found == columns.end()) fail("there is no column '{}'", column);
  return rows.at(row)[static_cast<std::size_t>(found - columns.begin())];
}

double Table::number(std::size_t row, std::string_view column) const {
  const Value& value = at(row, column);
  if (const auto* whole = std::get_if<std::int64_t>(&value)) return static_cast<double>(*whole);
  return is_number(value) ? std::get<double>(value) : 0;
}

std::string Table::text(std::size_t row, std::string_view column) const {
  return exact_text(at(row, column));
}

Table Table::without(const std::vector<std::string_view>& dropped) const {
  Table kept{{}, std::vector<Values>(rows.size())};
  for (std::size_t column = 0; column < columns.size(); ++column) {
    if (std::ranges::count(dropped, columns[column]) > 0) continue;
    kept.columns.push_back(columns[column]);
    for (std::size_t row = 0; row < rows.size(); ++row) kept.rows[row].push_back(rows[row][column]);
  }
  return kept;
}

Value count_value(std::size_t count) { return static_cast<std::int64_t>(count); }

Value text_value(const std::string& text) { return text.empty() ? Value() : Value(text); }

Value units_value(double units) {
  const double kept = std::get<double>(rounded_value(units, 4));
  return kept == std::floor(kept) ? Value(static_cast<std::int64_t>(kept)) : Value(kept);
}

Value rounded_value(double number, int decimals) {
  const double scale = std::pow(10, decimals);
  return std::round(number * scale) / scale + 0.0;  // Adding 0 turns -0 into 0.
}

Value real_value(std::optional<double> number) { return number ? Value(*number) : Value(); }

bool is_number(const Value& value) {
  return std::holds_alternative<std::int64_t>(value) || std::holds_alternative<double>(value);
}

std::string exact_text(const Value& value) {
  if (const auto* text = std::get_if<std::string>(&value)) return *text;
  if (const auto* whole = std::get_if<std::int64_t>(&value)) return std::to_string(*whole);
  return is_number(value) ? fmt::format("{}", std::get<double>(value)) : "";
}

std::string readable_text(const Value& value) {
  const auto* number = std::get_if<double>(&value);
  if (number == nullptr) return exact_text(value);
  if (needs_exponent(*number)) return fmt::format("{:.2e}", *number);
  return fmt::format("{}", std::round(*number * 1e4) / 1e4 + 0.0);
}

int column_decimals(const Table& table, std::size_t column) {
  std::size_t decimals = 0;
  for (const Values& row : table.rows) {
    const auto* number = std::get_if<double>(&row[column]);
    if (number == nullptr || needs_exponent(*number)) continue;
    const std::string text = readable_text(*number);
    decimals = std::max(decimals, text.size() - std::min(text.find('.'), text.size() - 1) - 1);
  }
  return static_cast<int>(std::min<std::size_t>(decimals, 4));
}

std::string aligned_text(const Value& value, int decimals) {
  std::string text = readable_text(value);
  const auto* number = std::get_if<double>(&value);
  if (number == nullptr || needs_exponent(*number)) return text;
  const std::string padded = fmt::format("{:.{}f}", *number + 0.0, decimals);
  return padded.size() > text.size() ? padded : text;
}

}  // namespace leafroute

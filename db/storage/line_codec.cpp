#include "db/storage/line_codec.hpp"

#include <fmt/compile.h>

#include <charconv>

#include "base/fail.hpp"
#include "db/storage/sql.hpp"
#include "text/escape.hpp"
#include "text/table_text.hpp"

namespace leafroute::db {
namespace {

class Scanner {
 public:
  explicit Scanner(std::string_view text) : at_(text.data()), end_(text.data() + text.size()) {}

  bool skip(char c) {
    const bool found = at_ != end_ && *at_ == c;
    at_ += found ? 1 : 0;
    return found;
  }
  void expect(char c) {
    if (!skip(c)) damaged();
  }
  template <class Number>
  Number number() {
    Number value{};
    const auto [next, error] = std::from_chars(at_, end_, value);
    if (error != std::errc()) damaged();
    at_ = next;
    return value;
  }
  Quantity quantity() {
    const char* start = at_;
    const auto whole = number<std::int64_t>();
    if (whole < 0 || whole > unlimited / one_unit) damaged();
    if (!skip('.')) return whole * one_unit;
    at_ = start;
    return to_quantity(number<double>());
  }

 private:
  [[noreturn]] static void damaged() { fail_damaged("an order's lines cannot be read"); }
  const char* at_;
  const char* end_;
};

// What follows the quantity, which differs between the kinds of line.
char* write_rest(char* out, const OrderLine& /*line*/) { return out; }
void read_rest(Scanner& /*scanner*/, OrderLine& /*line*/) {}

char* write_rest(char* out, const Shortage& /*shortage*/) { return out; }

char* write_rest(char* out, const PickLine& pick) {
  return pick.stock == no_stock ? out
                                : fmt::format_to(out, FMT_COMPILE(",{}"), to_index(pick.stock));
}
void read_rest(Scanner& scanner, PickLine& pick) {
  if (scanner.skip(',')) pick.stock = static_cast<StockId>(scanner.number<std::uint32_t>());
}

}  // namespace

template <class Line>
std::string encode_lines(const std::vector<Line>& lines) {
  constexpr std::size_t longest_line = 72;
  std::string json(2 + lines.size() * longest_line, '[');
  char* out = json.data() + 1;
  for (const Line& line : lines) {
    out = fmt::format_to(out, FMT_COMPILE("[{},{},{}"), static_cast<std::int32_t>(line.sku),
                         static_cast<std::int32_t>(line.location), line.quantity / one_unit);
    if (line.quantity % one_unit != 0)
      out = fmt::format_to(out, ".{:04}", line.quantity % one_unit);
    out = write_rest(out, line);
    *out++ = ']';
    *out++ = ',';
  }
  out -= lines.empty() ? 0 : 1;
  *out++ = ']';
  json.resize(static_cast<std::size_t>(out - json.data()));
  return json;
}

template <class Line>
void decode_lines(std::string_view json, std::vector<Line>& lines) {
  lines.clear();
  Scanner scanner(json);
  scanner.expect('[');
  while (scanner.skip('[')) {
    Line& line = lines.emplace_back();
    line.sku = static_cast<SkuId>(scanner.number<std::int32_t>());
    scanner.expect(',');
    line.location = static_cast<LocationId>(scanner.number<std::int32_t>());
    scanner.expect(',');
    line.quantity = scanner.quantity();
    read_rest(scanner, line);
    scanner.expect(']');
    scanner.skip(',');
  }
  scanner.expect(']');
}

template std::string encode_lines(const OrderLines&);
template std::string encode_lines(const PickLines&);
template std::string encode_lines(const Shortages&);
template void decode_lines(std::string_view, OrderLines&);
template void decode_lines(std::string_view, PickLines&);

Value encode_lost(const std::vector<LostLine>& lines) {
  if (lines.empty()) return {};
  const auto text = [](const std::string& value) {
    return value.empty() ? "null" : json_string(value);
  };
  std::string json;
  for (const LostLine& line : lines) {
    json += fmt::format("{}[{},{},{},{}]", json.empty() ? '[' : ',', text(line.sku),
                        text(line.name), text(line.location),
                        line.quantity ? exact_text(quantity_value(*line.quantity)) : "null");
  }
  return json + ']';
}

Value quantity_value(Quantity quantity) {
  if (quantity == unlimited) return {};
  if (quantity % one_unit == 0) return quantity / one_unit;
  return to_units(quantity);
}

}  // namespace leafroute::db

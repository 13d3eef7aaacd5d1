#include "layouts/code_pattern.hpp"

#include <algorithm>
#include <array>

#include "base/fail.hpp"

namespace leafroute {
namespace {

constexpr std::array<std::string_view, 5> code_fields = {"aisle", "bay", "level", "side", "block"};

bool is_format(std::string_view format) {
  return format.empty() || format == "A" ||
         (format.size() == 2 && format[0] == '0' && format[1] >= '1' && format[1] <= '9');
}

// A, B, ..., Z, AA, AB, as a spreadsheet names its columns.
std::string letters(int number) {
  std::string text;
  for (; number > 0; number = (number - 1) / 26) {
    text.insert(text.begin(), static_cast<char>('A' + (number - 1) % 26));
  }
  return text;
}

std::string spelled(int number, std::string_view format) {
  if (format == "A") return letters(number);
  return fmt::format("{:0{}}", number, format.empty() ? 1 : format[1] - '0');
}

}  // namespace

CodePattern::CodePattern(std::string_view pattern, int aisles, int levels) {
  std::string_view rest = pattern;
  for (auto open = rest.find('{'); open != std::string_view::npos; open = rest.find('{')) {
    const auto close = rest.find('}', open);
    if (close == std::string_view::npos) fail("code-pattern '{}' lacks a closing brace", pattern);
    const std::string_view inside = rest.substr(open + 1, close - open - 1);
    const std::string_view field = inside.substr(0, inside.find(':'));
    const std::string_view format = inside.substr(std::min(field.size() + 1, inside.size()));
    if (std::ranges::count(code_fields, field) == 0 || !is_format(format)) {
      fail(
          "code-pattern has '{{{}}}'; the fields are aisle, bay, level, side and block, each "
          "plain, with :A for letters or with :02 for leading zeros",
          inside);
    }
    pieces_.push_back({std::string(rest.substr(0, open)), std::string(field), std::string(format)});
    rest.remove_prefix(close + 1);
  }
  pieces_.push_back({std::string(rest), "", ""});
  for (const auto& [field, count] : {std::pair("aisle", aisles), {"bay", 2}, {"level", levels}}) {
    if (count > 1 && !has(field)) fail("code-pattern needs {{{}}} to tell the bins apart", field);
  }
}

bool CodePattern::has(std::string_view field) const {
  return std::ranges::find(pieces_, field, &Piece::field) != pieces_.end();
}

std::string CodePattern::code(const BinAddress& address) const {
  const int side = address.on_left ? 1 : 2;
  const int bay = has("side") ? address.bay : 2 * (address.bay - 1) + side;
  const std::array numbers = {address.aisle, bay, address.level, side, address.block};
  std::string code;
  for (const Piece& piece : pieces_) {
    code += piece.text;
    if (piece.field == "side" && piece.format.empty()) {
      code += address.on_left ? 'L' : 'R';
    } else if (!piece.field.empty()) {
      const auto field = std::ranges::find(code_fields, piece.field) - code_fields.begin();
      code += spelled(numbers[static_cast<std::size_t>(field)], piece.format);
    }
  }
  return code;
}

}  // namespace leafroute

#include "text/natural_order.hpp"

#include <algorithm>
#include <tuple>

namespace leafroute {
namespace {

// Moves past a number or a character. Numbers sort by their length without leading zeros first.
std::tuple<bool, std::size_t, std::string_view> take_piece(std::string_view& text) {
  const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
  std::string_view piece = text.substr(0, std::max<std::size_t>(digits, 1));
  text.remove_prefix(piece.size());
  if (digits > 0) piece.remove_prefix(std::min(piece.find_first_not_of('0'), piece.size()));
  return {digits == 0, piece.size(), piece};
}

}  // namespace

bool naturally_before(std::string_view a, std::string_view b) {
  std::string_view rest_a = a;
  std::string_view rest_b = b;
  while (!rest_a.empty() && !rest_b.empty()) {
    const auto piece_a = take_piece(rest_a);
    const auto piece_b = take_piece(rest_b);
    if (piece_a != piece_b) return piece_a < piece_b;
  }
  return rest_a.empty() == rest_b.empty() ? a < b : rest_a.empty();
}

}  // namespace leafroute

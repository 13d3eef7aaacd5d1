#include "leaf_model/equations.hpp"

#include <array>
#include <charconv>

#include "base/fail.hpp"

namespace leafroute::leaf {
namespace {

template <std::uint8_t... Numbers>
std::span<const Equation> numbered() {
  static constexpr std::array<Equation, sizeof...(Numbers)> equations = {Equation{Numbers}...};
  return equations;
}

}  // namespace

Coordinate parse_coordinate(std::string_view code) {
  std::array<int, 4> parts{};
  std::string_view rest = code;
  for (int& part : parts) {
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), part);
    if (error != std::errc()) fail("'{}' is not a leaf location", code);
    rest.remove_prefix(std::min(static_cast<std::size_t>(end - rest.data()) + 1, rest.size()));
  }
  return {parts[0], parts[1], parts[2], parts[3]};
}

std::span<const Equation> equations_for(const Coordinate& i, bool psi_i, const Coordinate& j,
                                        bool psi_j) {
  if (i.area == j.area) {
    if (i.aisle == j.aisle) return numbered<14>();
    if (i.tier() == 3) return numbered<15, 22>();
    if (psi_i == psi_j) return psi_i ? numbered<15, 19>() : numbered<15, 18>();
    return psi_j ? numbered<15, 20>() : numbered<15, 21>();
  }
  // The areas as the paper lists them, with i mirrored into the left half.
  switch (10 * i.tier() + (i.right_half() ? 7 - j.area : j.area)) {
    case 16:
      return numbered<16, 23>();
    case 25:
      return numbered<16, 24, 34, 35, 36>();
    case 34:
      return numbered<16, 25>();
    case 12:
      return numbered<26, 27>();
    case 23:
      return numbered<15, 28>();
    case 13:
      return numbered<26, 29>();
    case 24:
      return numbered<16, 30, 37>();
    case 14:
      return numbered<26, 31, 38>();
    default:
      return numbered<26, 32, 38, 39, 40, 41>();  // Areas 1 and 5.
  }
}

}  // namespace leafroute::leaf

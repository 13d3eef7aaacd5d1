#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "importing/formats/sheet.hpp"

namespace leafroute {

inline constexpr std::size_t no_column = SIZE_MAX;

/// A field that is made of several columns.
class Pattern {
 public:
  /// Gives no_column for a header that the table lacks.
  using Finder = std::function<std::size_t(const std::string& header)>;

  /// From "{Aisle}-{Bay:02}", where `:02` gives leading zeros, or from "Aisle+Bay", which joins
  /// with hyphens. Nothing if it is neither, or names a header that is not there.
  static std::optional<Pattern> parse(const std::string& text, const Finder& find);

  std::vector<std::size_t> columns() const;
  /// It is blank if all of its cells are.
  void fill(const Row& row, std::string& text) const;

 private:
  struct Piece {
    std::string before;
    std::size_t column;
    std::size_t digits;
  };
  std::vector<Piece> pieces_;
  std::string after_;
};

}  // namespace leafroute

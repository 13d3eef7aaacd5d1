#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace leafroute {

/// Where a bin stands in a rectangular warehouse. Everything counts from 1.
struct BinAddress {
  int aisle;
  int block;
  int bay;  ///< Along one side of the aisle, from the front.
  bool on_left;
  int level;
};

/// Spells bin codes, from a pattern such as `{aisle:A}-{bay:02}-{level:02}`. Unless the pattern
/// has `{side}`, bays are numbered like houses: odd on the left and even on the right.
class CodePattern {
 public:
  /// Throws Error if the pattern is malformed, or would give two bins one code.
  CodePattern(std::string_view pattern, int aisles, int levels);

  std::string code(const BinAddress& address) const;

 private:
  struct Piece {
    std::string text;   // Stands before the field.
    std::string field;  // Empty in the last piece.
    std::string format;
  };
  bool has(std::string_view field) const;

  std::vector<Piece> pieces_;
};

}  // namespace leafroute

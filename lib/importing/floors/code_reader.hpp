#pragma once

#include <leafroute/error.hpp>
#include <optional>
#include <string>
#include <vector>

namespace leafroute {

/// What a bin's code says of where it is.
struct CodedPlace {
  std::string zone{};   ///< What stands before the aisle, if several parts name it.
  std::string aisle{};  ///< As it is written.
  long bay = 0;
  long level = 1;
  std::optional<bool> on_left{};
  bool exact = true;  ///< False if the code ends early or goes on, after its aisle and bay.
};

/// A number, or letters counted as a spreadsheet counts its columns.
long number_of(std::string_view part);

/// Reads codes by a pattern such as `{aisle:A}-{bay}-{level}`. A field takes a run of digits or of
/// letters: with `:A` letters only, with `:0` digits only, and with `:02` just two before another
/// field.
class CodeReader {
 public:
  /// Throws Error if the pattern is malformed, or lacks the aisle or the bay.
  explicit CodeReader(const std::string& pattern);

  std::optional<CodedPlace> read(std::string_view code) const;

 private:
  struct Piece {
    std::string text;   // Stands before the field.
    std::string field;  // Empty in the last piece.
    std::string format;
  };

  std::size_t field_length(std::size_t piece, std::string_view rest) const;

  std::vector<Piece> pieces_;
};

struct GuessedPattern {
  std::string pattern;
  bool doubtful = false;  ///< Its parts do not come in the usual sequence.
};

/// The pattern that most codes follow. Throws Error if they have none with an aisle and a bay.
GuessedPattern guess_pattern(const std::vector<std::string>& codes);

}  // namespace leafroute

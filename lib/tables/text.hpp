#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace leafroute {

/// One character of UTF-8 text. A byte that is not valid UTF-8 is a character of its own.
struct Character {
  char32_t code;
  std::size_t bytes;
  bool valid;

  /// Whether it could move a cursor, change a terminal's state or reverse the text around it.
  bool is_control() const;
};

/// The character that a text, which must not be empty, starts with.
Character first_character(std::string_view text);

/// Without the spaces around it, which include no-break and zero-width ones.
std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
/// With each letter and its accents as one character (NFC), so that what looks equal is equal.
std::string composed(std::string_view text);
/// A quick test: if it is false, composed() would change nothing.
bool may_be_decomposed(std::string_view text);

/// With control characters and broken bytes spelled out as `\x1b`, except those in `kept`.
std::string printable(std::string_view text, std::string_view kept = "");
/// For a message: printable, in quotes, and cut short if it is long.
std::string cited(std::string_view text);
/// As a JSON string, which is also safe inside an HTML script element.
std::string json_string(std::string_view text);
/// As text or as an attribute's value in HTML or SVG.
std::string markup(std::string_view text);

/// How many columns of a terminal printable text takes.
std::size_t display_width(std::string_view text);
/// A number with commas between its thousands.
std::string grouped(double number, int decimals = 0);
/// "1 order", "2,000 orders". The plural is the noun with an s, unless it is given.
std::string counted(std::size_t count, std::string_view noun, std::string_view plural = "");

}  // namespace leafroute

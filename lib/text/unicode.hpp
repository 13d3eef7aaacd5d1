#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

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
/// The pieces between separators, each trimmed.
std::vector<std::string> split(const std::string& text, char separator);
std::string lower_case(std::string_view text);
/// With each letter and its accents as one character (NFC), so that what looks equal is equal.
std::string to_nfc(std::string_view text);
/// A quick test: if it is false, to_nfc() would change nothing.
bool may_be_decomposed(std::string_view text);

/// Without case and accents, for comparing what people have typed: "Köln" is "koln".
std::string folded(std::string_view text);
std::string utf8_of(char32_t code);

/// How many columns of a terminal printable text takes.
std::size_t display_width(std::string_view text);

template <class Visit>
void for_each_character(std::string_view text, Visit visit) {
  while (!text.empty()) {
    const Character character = first_character(text);
    visit(character, text.substr(0, character.bytes));
    text.remove_prefix(character.bytes);
  }
}

}  // namespace leafroute

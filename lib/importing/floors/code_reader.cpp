#include "importing/floors/code_reader.hpp"

#include <map>
#include <set>

#include <fmt/format.h>
#include <algorithm>
#include <span>
#include <utility>
#include "base/fail.hpp"
#include "text/escape.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

enum class Run : std::uint8_t { digits, letters, other };

constexpr std::size_t longest_number = 9;
// A rack seldom has more levels, so a last part with more values is rather the bay.
constexpr std::size_t most_levels = 12;

Run run_of(char c) {
  if (c >= '0' && c <= '9') return Run::digits;
  return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') ? Run::letters : Run::other;
}

std::size_t run_length(std::string_view text) {
  std::size_t length = 0;
  while (length < text.size() && run_of(text[length]) == run_of(text[0])) ++length;
  return length;
}

std::vector<std::string_view> runs_of(std::string_view code) {
  std::vector<std::string_view> runs;
  for (; !code.empty(); code.remove_prefix(runs.back().size()))
    runs.push_back(code.substr(0, run_length(code)));
  return runs;
}

// "A-0-0" for "B-12-3".
std::string shape_of(std::string_view code) {
  std::string shape;
  for (const std::string_view run : runs_of(code))
    shape += run_of(run[0]) == Run::other ? run : run_of(run[0]) == Run::digits ? "0" : "A";
  return shape;
}

// One run of the codes that have the commonest shape.
struct Column {
  Run kind;
  std::set<std::string_view> values{};
  std::string field{};

  bool is_constant() const { return values.size() == 1; }
  bool is_side() const {
    return std::ranges::all_of(values, [](std::string_view value) {
      return lower_case(value) == "l" || lower_case(value) == "r";
    });
  }
};
using Columns = std::vector<Column>;

Columns columns_of(const std::vector<std::string>& codes) {
  std::map<std::string, std::vector<std::string_view>> by_shape;
  for (const std::string& code : codes) {
    if (code.find_first_of("0123456789") != std::string::npos &&
        code.find_first_of("{}") == std::string::npos)
      by_shape[shape_of(code)].push_back(code);
  }
  if (by_shape.empty()) return {};
  Columns columns;
  for (const std::string_view code : std::ranges::max_element(by_shape, {}, [](const auto& entry) {
                                       return entry.second.size();
                                     })->second) {
    for (std::size_t i = 0; const std::string_view run : runs_of(code)) {
      if (i == columns.size()) columns.push_back({run_of(run[0])});
      columns[i++].values.insert(run);
    }
  }
  return columns;
}

// Those that say where a bin is, and are no label such as "WH/Stock" or the R of "R4-S12".
std::vector<Column*> telling_columns(Columns& columns) {
  const auto is_label = [&](std::size_t i) {
    return columns[i].kind == Run::letters && columns[i].is_constant() && i + 1 < columns.size() &&
           columns[i + 1].kind == Run::digits;
  };
  std::size_t labels = 0;
  for (std::size_t i = 0; i < columns.size(); ++i) labels += is_label(i) ? 1U : 0U;

  std::vector<Column*> telling;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    Column& column = columns[i];
    const bool word =
        column.kind == Run::letters && column.is_constant() && column.values.begin()->size() > 1;
    if (column.kind == Run::other || word || (labels > 1 && is_label(i))) continue;
    if (!telling.empty() && column.is_side() && !is_label(i)) {
      column.field = "side";
    } else {
      telling.push_back(&column);
    }
  }
  while (telling.size() > 3 && telling.front()->is_constant()) telling.erase(telling.begin());
  return telling;
}

// "010203" is three pairs.
std::string pairs_of_digits(const Column& column) {
  const std::size_t length = column.values.begin()->size();
  const bool even = std::ranges::all_of(
      column.values, [&](std::string_view value) { return value.size() == length; });
  if (column.kind != Run::digits || !even || length < 4 || length > 6) return "";
  return length == 4 ? "{aisle:02}{bay:02}"
                     : fmt::format("{{aisle:02}}{{bay:02}}{{level:0{}}}", length - 4);
}

// Says whether that is doubtful.
bool name_fields(const std::vector<Column*>& telling) {
  const auto count = [&](std::size_t i) { return telling[i]->values.size(); };
  std::size_t bay = 1;
  for (std::size_t i = 2; i < telling.size(); ++i) {
    if (count(i) > count(bay) && (count(i) > most_levels || (i == 2 && telling.size() > 3)))
      bay = i;
  }
  for (std::size_t i = 0; i < telling.size(); ++i)
    telling[i]->field = i < bay ? "aisle" : i == bay ? "bay" : i == bay + 1 ? "level" : "any";
  if (bay == 2 && telling.size() == 3 && count(1) < count(0) && count(1) <= most_levels)
    telling[1]->field = "level";
  return bay > 1;
}

}  // namespace

long number_of(std::string_view part) {
  long number = 0;
  for (const char c : part.substr(0, longest_number))
    number = run_of(c) == Run::digits
                 ? 10 * number + (c - '0')
                 : 26 * number + (std::toupper(static_cast<unsigned char>(c)) - 'A' + 1);
  return number;
}

CodeReader::CodeReader(const std::string& pattern) {
  const std::set<std::string> fields = {"aisle", "bay", "level", "side", "any"};
  std::string_view rest = pattern;
  for (auto open = rest.find('{'); open != std::string_view::npos; open = rest.find('{')) {
    const std::size_t close = rest.find('}', open);
    const std::vector<std::string> parts =
        split(std::string(rest.substr(open + 1, close - open - 1)), ':');
    if (close == std::string_view::npos || parts.empty() || !fields.contains(parts[0]))
      fail("code-pattern {} may have only the fields {}, each in braces", cited(pattern),
           fmt::join(fields, ", "));
    pieces_.push_back(
        {std::string(rest.substr(0, open)), parts[0], parts.size() > 1 ? parts[1] : ""});
    rest.remove_prefix(close + 1);
  }
  pieces_.push_back({std::string(rest), "", ""});
  for (const char* field : {"aisle", "bay"}) {
    if (std::ranges::count(pieces_, field, &Piece::field) == 0)
      fail("code-pattern needs {{{}}}", field);
  }
}

// 0 if the field is not there.
std::size_t CodeReader::field_length(std::size_t piece, std::string_view rest) const {
  const std::string& format = pieces_[piece].format;
  const Run kind = rest.empty() ? Run::other : run_of(rest[0]);
  if (kind == Run::other || (!format.empty() && (format == "A") != (kind == Run::letters)))
    return 0;
  const Piece& next = pieces_[piece + 1];
  const auto width = static_cast<std::size_t>(format == "A" ? 0 : number_of(format));
  const bool cut = width > 0 && next.text.empty() && !next.field.empty();
  return cut ? std::min(width, run_length(rest)) : run_length(rest);
}

std::optional<CodedPlace> CodeReader::read(std::string_view code) const {
  CodedPlace place;
  std::size_t piece = 0;
  for (; piece < pieces_.size() && code.starts_with(pieces_[piece].text); ++piece) {
    code.remove_prefix(pieces_[piece].text.size());
    const std::string& field = pieces_[piece].field;
    const std::string_view part = code.substr(0, field.empty() ? 0 : field_length(piece, code));
    if (part.empty() && !field.empty()) break;
    code.remove_prefix(part.size());
    if (field == "aisle") place.zone += std::exchange(place.aisle, part) + " ";
    if (field == "bay") place.bay = number_of(part);
    if (field == "level") place.level = number_of(part);
    if (field == "side")
      place.on_left =
          lower_case(part) == "l" || (lower_case(part) != "r" && number_of(part) % 2 == 1);
  }
  const auto is_needed = [](const Piece& left) {
    return left.field == "aisle" || left.field == "bay" || left.field == "side";
  };
  if (std::ranges::any_of(std::span(pieces_).subspan(piece), is_needed)) return std::nullopt;
  place.zone = trimmed(place.zone);
  place.exact = piece == pieces_.size() && code.empty();
  return place;
}

GuessedPattern guess_pattern(const std::vector<std::string>& codes) {
  Columns columns = columns_of(codes);
  const std::vector<Column*> telling = telling_columns(columns);
  const std::string pairs = telling.size() == 1 ? pairs_of_digits(*telling[0]) : "";
  if (telling.size() < 2 && pairs.empty()) {
    fail_suggesting({{"code-pattern"}}, "codes such as {} do not show an aisle and a bay",
                    cited(codes.front()));
  }
  GuessedPattern guess{"", !pairs.empty() || name_fields(telling)};
  for (const Column& column : columns) {
    if (!pairs.empty() && &column == telling[0]) {
      guess.pattern += pairs;
    } else if (column.field.empty()) {
      guess.pattern += *column.values.begin();
    } else {
      guess.pattern +=
          fmt::format("{{{}:{}}}", column.field, column.kind == Run::letters ? "A" : "0");
    }
  }
  return guess;
}

}  // namespace leafroute

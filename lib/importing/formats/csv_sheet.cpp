// CSV libraries either refuse a stray quote, as in `"Titan" bolt`, or stay inside it over the rows
// that follow. Exporters that do not quote write such fields, so they are parsed here.
#include <array>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "importing/formats/decoded_text.hpp"
#include "importing/formats/formats.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

struct Delimiter {
  char character;
  std::string_view name;
};
constexpr std::array<Delimiter, 4> delimiters = {
    {{',', "commas"}, {';', "semicolons"}, {'\t', "tabs"}, {'|', "bars"}}};

constexpr std::size_t npos = std::string_view::npos;

// One pass over a file.
class CsvPass {
 public:
  CsvPass(const std::string& file, char delimiter, const Sheet::Visit& visit)
      : file_(file), delimiter_(delimiter), visit_(visit) {}

  // Says whether more is wanted.
  bool feed(std::string_view piece, double share) {
    row_.share = share;
    pending_ += piece;
    // Only whole lines are parsed, so every scan below ends at a line end.
    std::string_view lines(pending_.data(), pending_.rfind('\n') + 1);
    const std::size_t offered = lines.size();
    while (wanted_ && !lines.empty() && take_row(lines)) wanted_ = visit_(row_);
    pending_.erase(0, offered - lines.size());
    if (wanted_ && pending_.size() > 2 * limits::row_bytes) refuse_row();
    return wanted_;
  }

  void finish() {
    if (wanted_ && !pending_.empty() && feed("\n", 1) && !pending_.empty())
      fail("{}, row {}: a quote opens here and is never closed", file_, row_.number + 1);
  }

 private:
  bool ends_field(char c) const { return c == delimiter_ || c == '\n'; }

  // Moves past a row, unless a quoted field of it goes on beyond these lines.
  bool take_row(std::string_view& lines) {
    row_.cells.clear();
    row_.spans_lines = false;
    unquoted_.clear();
    unquoted_.reserve(lines.size());  // So that cells can point into it as it grows.
    std::size_t at = 0;
    do {
      std::string_view field;
      at = take_field(lines, at, field);
      if (at == npos) return false;
      if (field.size() > limits::field_bytes) refuse_field();
      row_.cells.push_back({without_text_formula(trimmed(field))});
      if (at > limits::row_bytes || row_.cells.size() > limits::row_fields) refuse_row();
    } while (lines[at++] != '\n');
    lines.remove_prefix(at);
    ++row_.number;
    return true;
  }

  // Gives where the field ends.
  std::size_t take_field(std::string_view lines, std::size_t at, std::string_view& field) {
    while (lines[at] == ' ') ++at;
    if (lines[at] == '"') {
      const std::size_t begin = unquoted_.size();
      const std::optional<std::size_t> end = take_quoted(lines, at + 1);
      field = std::string_view(unquoted_).substr(begin);
      if (end) {
        row_.spans_lines = row_.spans_lines || field.find('\n') != npos;
        return *end;
      }
      unquoted_.resize(begin);
    }
    std::size_t end = at;
    while (!ends_field(lines[end])) ++end;
    field = lines.substr(at, end - at);
    return end;
  }

  // Gives nothing if the opening quote was only text. That shows when a quote inside the field is
  // not doubled, and the line ends or another quoted field begins before this one is closed.
  std::optional<std::size_t> take_quoted(std::string_view lines, std::size_t at) {
    const std::size_t begin = at;
    for (bool stray = false; at < lines.size(); ++at) {
      if (at - begin > 2 * limits::field_bytes) refuse_field();
      if (stray && (lines[at] == '\n' || (lines[at] == delimiter_ && lines[at + 1] == '"')))
        return std::nullopt;
      if (lines[at] == '"') {
        const std::size_t next = lines.find_first_not_of(' ', at + 1);
        if (ends_field(lines[next])) return next;
        const bool doubled = lines[at + 1] == '"';
        at += doubled ? 1 : 0;
        stray = stray || !doubled;
      }
      unquoted_ += lines[at];
    }
    return npos;
  }

  [[noreturn]] void refuse_field() const {
    fail("{}, row {}: a field is longer than the limit of {} bytes; is a quote left open?", file_,
         row_.number + 1, limits::field_bytes);
  }
  [[noreturn]] void refuse_row() const {
    fail("{}, row {}: the row is past the limit of {} bytes or {} fields", file_, row_.number + 1,
         limits::row_bytes, limits::row_fields);
  }

  const std::string& file_;
  char delimiter_;
  const Sheet::Visit& visit_;
  std::string pending_;
  std::string unquoted_;
  Row row_;
  bool wanted_ = true;
};

class CsvSheet final : public Sheet {
 public:
  CsvSheet(DecodedText text, Delimiter delimiter) : text_(std::move(text)), delimiter_(delimiter) {}

  void for_each_row(const Visit& visit) const override {
    CsvPass pass(text_.file().name(), delimiter_.character, visit);
    text_.for_each_piece(
        [&](std::string_view piece, double share) { return pass.feed(piece, share); });
    pass.finish();
  }
  std::string description() const override {
    return fmt::format("{}, separated by {}", text_.encoding(), delimiter_.name);
  }
  char delimiter() const override { return delimiter_.character; }
  std::optional<Warning> doubt() const override { return text_.doubt(); }

 private:
  DecodedText text_;
  Delimiter delimiter_;
};

}  // namespace

Sheets csv_sheets(const InputFile& file, const std::string& encoding) {
  const DecodedText text(file, encoding);
  Sheets sheets;
  for (const Delimiter& delimiter : delimiters)
    sheets.push_back(std::make_unique<CsvSheet>(text, delimiter));
  return sheets;
}

}  // namespace leafroute

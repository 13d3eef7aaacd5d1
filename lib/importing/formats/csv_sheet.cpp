#include <csv.h>

#include <array>
#include <exception>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "importing/formats/decoded_text.hpp"
#include "importing/formats/sheet.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

struct Delimiter {
  char character;
  std::string_view name;
};
constexpr std::array<Delimiter, 4> delimiters = {
    {{',', "commas"}, {';', "semicolons"}, {'\t', "tabs"}, {'|', "bars"}}};

// One pass over a file. Its leniency keeps a stray quote, as in 12" pipe, as text.
class CsvPass {
 public:
  CsvPass(const std::string& file, char delimiter, const Sheet::Visit& visit)
      : file_(file), visit_(visit) {
    csv_init(&parser_, CSV_REPALL_NL);
    csv_set_delim(&parser_, static_cast<unsigned char>(delimiter));
    csv_set_space_func(&parser_, [](unsigned char c) { return c == ' ' ? 1 : 0; });
    csv_set_blk_size(&parser_, 4096);
  }
  CsvPass(const CsvPass&) = delete;
  CsvPass& operator=(const CsvPass&) = delete;
  ~CsvPass() { csv_free(&parser_); }

  bool feed(std::string_view piece, double share) {
    row_.share = share;
    csv_parse(&parser_, piece.data(), piece.size(), on_field, on_row, this);
    if (failure_) std::rethrow_exception(failure_);
    if (wanted_ && csv_get_buffer_size(&parser_) > 2 * limits::field_bytes) refuse_field();
    return wanted_;
  }

  void finish() {
    if (!wanted_) return;
    csv_set_opts(&parser_, CSV_STRICT | CSV_STRICT_FINI);
    if (csv_fini(&parser_, on_field, on_row, this) != 0) {
      fail("{}, row {}: a quote opens here and is never closed", file_, row_.number + 1);
    }
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  // No exception may pass through the C parser.
  template <class Step>
  static void guarded(void* data, Step step) noexcept {
    auto& self = *static_cast<CsvPass*>(data);
    try {
      if (self.wanted_) step(self);
    } catch (...) {
      self.failure_ = std::current_exception();
      self.wanted_ = false;
    }
  }
  static void on_field(void* text, std::size_t size, void* data) {
    guarded(data, [&](CsvPass& self) { self.add_field({static_cast<const char*>(text), size}); });
  }
  static void on_row(int /*terminator*/, void* data) {
    guarded(data, [](CsvPass& self) { self.end_row(); });
  }

  [[noreturn]] void refuse_field() const {
    fail("{}, row {}: a field is longer than the limit of {} bytes; is a quote left open?", file_,
         row_.number + 1, limits::field_bytes);
  }

  void add_field(std::string_view field) {
    if (field.size() > limits::field_bytes) refuse_field();
    text_ += field;
    ends_.push_back(text_.size());
    if (text_.size() > limits::row_bytes || ends_.size() > limits::row_fields) {
      fail("{}, row {}: the row is past the limit of {} bytes or {} fields", file_, row_.number + 1,
           limits::row_bytes, limits::row_fields);
    }
  }

  void end_row() {
    ++row_.number;
    row_.cells.resize(ends_.size());
    for (std::size_t i = 0, begin = 0; i < ends_.size(); begin = ends_[i++]) {
      std::string_view text = trimmed({text_.data() + begin, ends_[i] - begin});
      // ="0017" is how some exports keep a spreadsheet from dropping the zeros.
      if (text.size() > 2 && text.starts_with("=\"") && text.ends_with('"'))
        text = text.substr(2, text.size() - 3);
      row_.cells[i].text = text;
    }
    wanted_ = visit_(row_);
    text_.clear();
    ends_.clear();
  }

  const std::string& file_;
  const Sheet::Visit& visit_;
  csv_parser parser_{};
  std::string text_;
  std::vector<std::size_t> ends_;
  Row row_;
  bool wanted_ = true;
  std::exception_ptr failure_;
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

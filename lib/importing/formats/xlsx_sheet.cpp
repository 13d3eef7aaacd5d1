#include <fmt/format.h>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "importing/formats/sheet.hpp"
#include "importing/formats/xlsx_workbook.hpp"
#include "text/dates.hpp"
#include "text/escape.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

class SheetPass {
 public:
  SheetPass(const Workbook& book, const Sheet::Visit& visit) : book_(book), visit_(visit) {}

  void run(const std::string& part) {
    book_.package.read(
        part, {[&](std::string_view name, Attributes attributes) { open(name, attributes); },
               [&](std::string_view name, std::string_view text) { return close(name, text); },
               &row_.share});
  }

 private:
  void open(std::string_view name, Attributes attributes) {
    rich_.open(name);
    if (name == "row") {
      row_.number = std::max(row_.number + 1, whole_number(attributes["r"]));
      texts_.clear();
      row_.cells.clear();
      bytes_ = column_ = 0;
    } else if (name == "c") {
      std::size_t lettered = 0;
      for (const char c : attributes["r"].substr(0, 4)) {
        if (c >= 'A' && c <= 'Z') lettered = lettered * 26 + static_cast<std::size_t>(c - 'A' + 1);
      }
      column_ = std::max(column_ + 1, lettered);
      type_ = attributes["t"];
      style_ = whole_number(attributes["s"]);
      value_.clear();
      has_formula_ = has_value_ = false;
    }
  }

  bool close(std::string_view name, std::string_view text) {
    rich_.close(name, text, value_);
    has_formula_ = has_formula_ || name == "f";
    if (name == "v") {
      value_ = text;
      has_value_ = !text.empty() || type_ == "str";
    }
    if (name == "c") end_cell();
    if (name != "row") return true;
    for (std::size_t i = 0; i < texts_.size(); ++i) row_.cells[i].text = trimmed(texts_[i]);
    return visit_(row_);
  }

  void end_cell() {
    // A formula that no spreadsheet has worked out must not pass for an empty cell.
    if (has_formula_ && !has_value_) value_ = "#N/A";
    if (value_.empty() || column_ == 0) return;
    std::optional<double> number;
    if (type_ == "s") value_ = book_.shared_string(whole_number(value_));
    if (type_ == "b") value_ = value_ == "0" ? "FALSE" : "TRUE";
    if (type_.empty() || type_ == "n") number = plain_number(value_);
    if (number) {
      static const NumberFormat general;
      const NumberFormat& format = style_ < book_.formats.size() ? book_.formats[style_] : general;
      const auto date = format.is_date()
                            ? date_of_serial(*number + (book_.dates_from_1904 ? 1462 : 0))
                            : std::nullopt;
      value_ = date ? iso_text(*date) : (format.is_date() ? general : format).show(*number);
      if (date) number.reset();
    }
    bytes_ += value_.size();
    if (value_.size() > limits::field_bytes || bytes_ > limits::row_bytes ||
        column_ > limits::row_fields) {
      fail("{}, row {}: past the limit of {} bytes in a field, {} in a row, or {} fields",
           book_.package.name(), row_.number, limits::field_bytes, limits::row_bytes,
           limits::row_fields);
    }
    texts_.resize(column_);
    row_.cells.resize(column_);
    texts_.back() = value_;
    row_.cells.back().number = number;
  }

  const Workbook& book_;
  const Sheet::Visit& visit_;
  Row row_;
  std::vector<std::string> texts_;
  std::size_t bytes_ = 0;
  std::size_t column_ = 0;  // From 1.
  std::size_t style_ = 0;
  std::string type_;
  std::string value_;
  bool has_formula_ = false;
  bool has_value_ = false;
  RichText rich_;
};

class XlsxSheet final : public Sheet {
 public:
  XlsxSheet(std::shared_ptr<const Workbook> book, Workbook::Tab tab)
      : book_(std::move(book)), tab_(std::move(tab)) {}

  void for_each_row(const Visit& visit) const override { SheetPass(*book_, visit).run(tab_.part); }
  std::string description() const override { return "XLSX, sheet " + cited(tab_.name); }
  std::string name() const override { return tab_.name; }

 private:
  std::shared_ptr<const Workbook> book_;
  Workbook::Tab tab_;
};

}  // namespace

Sheets xlsx_sheets(const InputFile& file, const std::string& sheet) {
  const auto book = std::make_shared<const Workbook>(file);
  Sheets sheets;
  std::vector<std::string> names;
  for (const Workbook::Tab& tab : book->tabs) {
    names.push_back(cited(tab.name));
    if (sheet.empty() ? !tab.hidden : lower_case(trimmed(tab.name)) == lower_case(trimmed(sheet))) {
      sheets.push_back(std::make_unique<XlsxSheet>(book, tab));
    }
  }
  const std::size_t number = whole_number(sheet);
  if (sheets.empty() && number >= 1 && number <= book->tabs.size() &&
      std::to_string(number) == sheet) {
    sheets.push_back(std::make_unique<XlsxSheet>(book, book->tabs[number - 1]));
  }
  if (sheets.empty())
    fail_suggesting({{"sheet"}}, "{} has no sheet {}; it has {}", file.name(), cited(sheet),
                    fmt::join(names, ", "));
  return sheets;
}

}  // namespace leafroute

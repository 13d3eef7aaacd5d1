#include <algorithm>
#include <map>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "importing/formats/formats.hpp"
#include "importing/formats/number_format.hpp"
#include "importing/formats/row_builder.hpp"
#include "text/escape.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

constexpr std::size_t parsed_bytes = 64 << 10;

void read_file(const InputFile& file, const XmlHandlers& handlers, double& share) {
  // Templates often leave blank lines before the declaration, which Excel forgives.
  std::size_t offset =
      std::min(file.read(0, parsed_bytes).find_first_not_of(" \t\r\n"), file.size());
  std::string piece;
  const auto next_piece = [&] {
    piece = file.read(offset, parsed_bytes);
    offset += piece.size();
    share = static_cast<double>(offset) / static_cast<double>(file.size());
    return std::string_view(piece);
  };
  read_xml(file.name(), next_piece, handlers);
}

// Reads the worksheet with this number, from 1.
class WorksheetPass {
 public:
  WorksheetPass(const InputFile& file, std::size_t sheet, const Sheet::Visit& visit)
      : file_(file), wanted_(sheet), rows_(file.name(), visit) {}

  void run() {
    read_file(file_,
              {[&](std::string_view name, Attributes attributes) { open(name, attributes); },
               [&](std::string_view name, std::string_view text) { return close(name, text); },
               [&](std::string_view text) { add_text(text); }},
              rows_.share());
  }

 private:
  void add_text(std::string_view text) {
    if (in_data_ && text_.size() <= limits::field_bytes) text_ += text;
  }

  void open(std::string_view name, Attributes attributes) {
    if (name == "Style") style_ = attributes["ID"];
    // Named formats, such as "Fixed", are no codes. Only those with digit places bear on a code.
    if (name == "NumberFormat" && attributes["Format"].find('0') != std::string_view::npos)
      formats_.emplace(style_, attributes["Format"].substr(0, NumberFormat::longest_code));
    sheet_ += name == "Worksheet" ? 1U : 0U;
    in_comment_ = in_comment_ || name == "Comment";
    if (sheet_ != wanted_ || in_comment_) return;
    if (name == "Row") {
      rows_.begin_row(whole_number(attributes["Index"]));
      next_column_ = 0;
    } else if (name == "Cell") {
      const std::size_t index = whole_number(attributes["Index"]);
      column_ = index > 0 ? index - 1 : rows_.free_column(next_column_);
      next_column_ = column_ + 1 + whole_number(attributes["MergeAcross"]);
      rows_spanned_ = 1 + whole_number(attributes["MergeDown"]);
      style_ = attributes["StyleID"];
      text_ = attributes["Formula"].empty() ? "" : "#N/A";  // Unless a value follows.
      numeric_ = false;
    } else if (name == "Data") {
      in_data_ = true;
      numeric_ = attributes["Type"] == "Number";
      text_.clear();
    }
  }

  bool close(std::string_view name, std::string_view text) {
    add_text(text);
    in_comment_ = in_comment_ && name != "Comment";
    in_data_ = in_data_ && name != "Data";
    if (sheet_ != wanted_) return true;
    if (name == "Cell") close_cell();
    return name == "Row" ? rows_.end_row() : name != "Table";
  }

  void close_cell() {
    const auto number = numeric_ ? plain_number(trimmed(text_)) : std::nullopt;
    if (number) {
      const auto format = formats_.find(style_);
      const bool styled = format != formats_.end() && !format->second.is_date();
      text_ = (styled ? format->second : NumberFormat()).show(*number);
    }
    rows_.put(column_, text_, number);
    rows_.span(column_, rows_spanned_, next_column_ - column_);
  }

  const InputFile& file_;
  std::size_t wanted_;
  RowBuilder rows_;
  std::map<std::string, NumberFormat> formats_;  // By style.
  std::string style_;
  std::string text_;
  std::size_t sheet_ = 0;
  std::size_t column_ = 0;
  std::size_t next_column_ = 0;
  std::size_t rows_spanned_ = 1;
  bool numeric_ = false;
  bool in_data_ = false;
  bool in_comment_ = false;
};

class XmlSheet final : public Sheet {
 public:
  XmlSheet(InputFile file, std::size_t number, std::string name)
      : file_(std::move(file)), number_(number), name_(std::move(name)) {}

  void for_each_row(const Visit& visit) const override {
    WorksheetPass(file_, number_, visit).run();
  }
  std::string description() const override { return "Excel XML, sheet " + cited(name_); }
  std::string name() const override { return name_; }

 private:
  InputFile file_;
  std::size_t number_;
  std::string name_;
};

}  // namespace

Sheets xml_sheets(const InputFile& file) {
  Sheets sheets;
  const auto open = [&](std::string_view name, Attributes attributes) {
    if (name == "Worksheet" && sheets.size() < limits::sheets)
      sheets.push_back(
          std::make_unique<XmlSheet>(file, sheets.size() + 1, std::string(attributes["Name"])));
  };
  double share = 0;
  read_file(file, {open}, share);
  if (sheets.empty())
    fail("{} is an Excel XML file with no sheet; save the table as XLSX or CSV", file.name());
  return sheets;
}

}  // namespace leafroute

#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "importing/formats/input_file.hpp"

namespace leafroute {

struct Cell {
  std::string_view text{};         ///< As a spreadsheet shows it, trimmed. A date is YYYY-MM-DD.
  std::optional<double> number{};  ///< Only where the file itself says that it is a number.
};

/// A row of a file. Its text lasts until the next row is read.
struct Row {
  std::size_t number = 0;  ///< From 1, as a spreadsheet counts.
  double share = 0;        ///< How much of the file lies before it, from 0 to 1.
  std::vector<Cell> cells;

  Cell cell(std::size_t column) const { return column < cells.size() ? cells[column] : Cell{}; }
};

/// One way of reading a file as rows: with one delimiter, or one sheet of a workbook.
class Sheet {
 public:
  using Visit = std::function<bool(const Row&)>;

  virtual ~Sheet() = default;
  /// Reads from the top until `visit` returns false; `visit` may start another reading.
  /// Throws Error for a damaged file or one past the limits.
  virtual void for_each_row(const Visit& visit) const = 0;
  /// Such as "UTF-8, separated by commas".
  virtual std::string description() const = 0;
  /// A workbook sheet's name; empty for a text file.
  virtual std::string name() const { return ""; }
  /// A text file's delimiter; 0 for a workbook.
  virtual char delimiter() const { return 0; }
};

using Sheets = std::vector<std::unique_ptr<Sheet>>;

/// The file read with each usual delimiter. An empty encoding is detected.
Sheets csv_sheets(const InputFile& file, const std::string& encoding);
/// The visible sheets, or the one with this name or this number from 1.
Sheets xlsx_sheets(const InputFile& file, const std::string& sheet);

}  // namespace leafroute

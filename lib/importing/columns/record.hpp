#pragma once

#include <array>
#include <leafroute/error.hpp>
#include <map>
#include <optional>
#include <string>

#include "importing/columns/header.hpp"
#include "importing/columns/units.hpp"
#include "stock/stock.hpp"
#include "text/readings.hpp"

namespace leafroute {

/// Thrown while reading a row that cannot be imported. The reader adds the file and the row.
class BadRow : public Error {
 public:
  using Error::Error;
};

/// The current row of a table, by field. Whatever finds a value unfit throws BadRow.
class Record {
 public:
  Record(const std::string& file, const Header& header, const ReadOptions& options);

  void load(const Row& row);

  const Row& row() const { return *row_; }
  bool has(Field field) const { return header_.has(field); }
  /// Whether a field only adds to a pick, and the user has not named its column. A value
  /// that cannot be read is then left out, with a warning, and does not stop the import.
  bool is_tentative(Field field) const;
  std::string_view text(Field field) const { return cells_[to_index(field)].text; }
  /// Text that names something; it may be blank.
  std::string_view code(Field field) const;
  /// The same, where it must be there.
  std::string_view required_code(Field field) const;
  /// A cell may list several.
  std::vector<std::string> barcodes();
  /// Nothing if it is blank. An ambiguous value is settled by the rest of its column; if that
  /// says nothing, Error names the option that does.
  std::optional<double> number(Field field);
  double required_number(Field field);
  Quantity quantity(Field field);
  struct Amount {
    double value;
    bool has_unit;
  };
  /// In the standard unit if its cell or its header names one, and otherwise as it stands.
  std::optional<Amount> measure(Field field, Measure measure);
  /// A whole number of moderate size; nothing if it is blank.
  std::optional<int> whole(Field field);
  Date date(Field field);
  /// As YYYY-MM-DD, with HH:MM:SS in local time if it has a time; empty if it is blank.
  std::string moment(Field field);
  /// A number, or a word such as "urgent".
  std::optional<double> priority();
  /// A yes or a no; nothing if it is blank.
  std::optional<bool> flag(Field field);

  [[noreturn]] void refuse(Field field, std::string_view cause) const;
  /// Counts the row as imported on an assumption.
  void assume(const std::string& assumption) { ++assumed_[assumption]; }
  const std::map<std::string, std::size_t>& assumed() const { return assumed_; }

 private:
  template <class T>
  std::optional<bool> evidence(std::size_t column, Readings<T> (*read)(std::string_view)) const;
  template <class T>
  std::optional<bool> column_evidence(Field field, std::initializer_list<Field> alike,
                                      Readings<T> (*read)(std::string_view));
  std::optional<bool> uses_decimal_point(Field field);
  std::optional<bool> puts_day_first(Field field);
  void split_point();
  /// Refuses a value, or leaves it out if its field is tentative.
  void give_up(Field field, std::string_view cause);

  const std::string& file_;
  const Header& header_;
  const ReadOptions& options_;
  const Row* row_ = nullptr;
  std::vector<Field> present_;
  std::array<Cell, field_count> cells_{};
  std::array<std::string, field_count> rewritten_;  // The text of cells that had to be rewritten.
  std::map<Field, std::optional<bool>> settled_;
  std::map<std::string, std::size_t> assumed_;
};

}  // namespace leafroute

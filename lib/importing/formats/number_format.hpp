#pragma once

#include <string>
#include <string_view>

namespace leafroute {

/// A workbook's number format, as far as it bears on codes and dates.
class NumberFormat {
 public:
  static constexpr std::size_t longest_code = 255;
  /// A spreadsheet keeps 15 digits, so a longer code that it took for a number is no longer whole.
  static bool has_lost_digits(double number) { return number >= 1e15 || number <= -1e15; }

  /// From a format code such as `0000`, `0.000` or `"A-"00`. An empty one is General.
  explicit NumberFormat(std::string_view code = "");
  /// One of the formats that workbooks refer to by number alone.
  static NumberFormat built_in(int id);

  bool is_date() const { return date_; }
  /// The number as the cell shows it. Not for dates.
  std::string show(double number) const;

 private:
  static constexpr char digit_or_zero = '\1';
  static constexpr char digit_or_nothing = '\2';

  void add(char symbol);

  std::string whole_;   // Literal text and digit places, before the decimal point.
  std::string suffix_;  // Literal text after the decimals.
  int decimals_ = -1;   // -1 if there is no decimal point.
  int optional_decimals_ = 0;
  bool thousands_ = false;
  bool date_ = false;
  bool general_ = false;
  bool framed_ = false;  // The word General stands between literal text.
};

}  // namespace leafroute

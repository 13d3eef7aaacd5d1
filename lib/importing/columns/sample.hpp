#pragma once

#include <vector>

#include "importing/columns/header.hpp"

namespace leafroute {

/// What sort of values a column holds.
struct ColumnSample {
  std::size_t filled = 0;
  std::size_t numbers = 0;
  std::size_t dates = 0;
  std::size_t bins = 0;
  std::size_t skus = 0;

  /// A few stray values, such as a total or "n/a", do not change what a column is.
  bool mostly(std::size_t count) const { return 2 * count > filled; }
};

/// The first values of each column below a header.
class Sample {
 public:
  Sample(const Header& header, const KnownCodes& known);

  const ColumnSample& operator[](std::size_t column) const { return columns_.at(column); }
  /// Whether a column's values could be those of a field.
  bool suits(std::size_t column, Field field) const;

 private:
  std::vector<ColumnSample> columns_;
  bool knows_bins_;
};

/// Whether a cell is a date beyond reasonable doubt, and no code or number that reads as one.
bool is_plainly_date(const Cell& cell);

}  // namespace leafroute

#pragma once

#include <string>
#include <vector>

#include "importing/columns/header.hpp"

namespace leafroute {

/// Chooses rows as the user has asked.
class RowFilters {
 public:
  /// Throws Error if the table lacks a column that a filter names.
  RowFilters(const std::string& file, const Header& header, const std::vector<RowFilter>& filters);

  bool pass(const Row& row);
  std::vector<std::size_t> columns() const;
  /// Whether the user has named the very values to take from a column.
  bool names_values_of(std::size_t column) const;
  /// For each value that no row had, which is most likely a typing mistake.
  Warnings doubts() const;

 private:
  struct Wanted {
    std::string value;
    std::string pattern;  // Folded.
    bool met = false;
  };
  struct Test {
    std::size_t column;
    std::vector<Wanted> any_of{};
    std::vector<Wanted> none_of{};
  };

  const Header& header_;
  std::vector<Test> tests_;
};

}  // namespace leafroute

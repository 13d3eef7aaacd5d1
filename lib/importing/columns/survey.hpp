#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "importing/columns/record.hpp"

namespace leafroute {

/// Watches the columns that no field is read from, over the rows that are imported, and then says
/// which of them could change what is picked. It goes by values as well as names, so that it works
/// in any language.
class Survey {
 public:
  /// `settled` are the columns that the user has chosen rows by.
  Survey(const Header& header, const KnownCodes& known, const std::vector<std::size_t>& settled);

  void add(const Row& row, const Record& record);
  Warnings doubts() const;

 private:
  struct Column {
    std::size_t index;
    bool harmless;       // By its name.
    bool quantity_like;  // By its name.
    std::size_t sampled = 0;
    std::size_t numbers = 0;
    std::size_t dates = 0;
    std::size_t bins = 0;
    std::size_t other_codes = 0;  // Known ones, unlike the row's own.
    std::size_t filled = 0;
    bool differs_from_quantity = false;
    std::vector<std::string> values{};  // Those that differ, until there are too many.
    bool many = false;
    bool varies_within_sku = false;
    bool varies_within_bin = false;
    std::size_t skus = 0;                                           // Counted until one varies.
    std::unordered_map<std::size_t, std::uint8_t> value_by_code{};  // By a hash of the code.

    bool mostly(std::size_t count) const { return 2 * count > sampled; }
  };

  Field repeatable_field() const;
  bool is_other_code(std::string_view text, const Record& record) const;
  void add_value(Column& column, std::string_view text, const Record& record) const;
  std::optional<Warning> doubt_of_sort(const Column& column) const;
  std::optional<Warning> doubt_of_unit(const Column& column) const;
  std::optional<Warning> doubt_of_values(const Column& column) const;
  Warning doubt(const Column& column, const std::string& what, Setting way) const;
  Setting take_as(Field field, const Column& column) const;
  bool lacks(Field field) const;

  const Header& header_;
  KnownCodes known_;
  std::vector<Column> columns_;
};

}  // namespace leafroute

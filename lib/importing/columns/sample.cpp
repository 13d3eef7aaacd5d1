#include "importing/columns/sample.hpp"

#include <algorithm>

#include "text/dates.hpp"
#include "text/numbers.hpp"

namespace leafroute {
namespace {

// Enough for a column that is filled only now and then, and a moment's work.
constexpr std::size_t rows_sampled = 5000;
constexpr std::size_t values_sampled = 200;

}  // namespace

bool is_plainly_date(const Cell& cell) {
  constexpr Date earliest{20150101};
  constexpr Date latest{20991231};
  const std::string_view text = cell.text;
  const std::optional<Date> date =
      text.size() >= 5 && text.size() <= 40 ? read_date(text).either() : std::nullopt;
  if (!date) return false;
  if (plain_number(text))
    return *date >= earliest && *date <= latest && text.find('.') == std::string_view::npos;
  return std::ranges::count(text.substr(0, text.find_first_of(" T")), '-') <= 2 &&
         std::ranges::count_if(text, [](unsigned char c) { return std::isalpha(c) != 0; }) <= 12;
}

Sample::Sample(const Header& header, const KnownCodes& known)
    : columns_(header.names.size()), knows_bins_(known.is_bin) {
  const Cleaner bin = header.profile->bin;
  const auto add = [&](ColumnSample& column, const Cell& cell) {
    if (cell.text.empty() || column.filled == values_sampled) return;
    ++column.filled;
    column.numbers += cell.number || read_number(cell.text).either() ? 1U : 0U;
    column.dates += is_plainly_date(cell) ? 1U : 0U;
    column.bins += known.is_bin && (known.is_bin(cell.text) ||
                                    (bin != nullptr && known.is_bin(bin(cell.text))))
                       ? 1U
                       : 0U;
    column.skus += known.is_sku && known.is_sku(cell.text) ? 1U : 0U;
  };
  header.sheet->for_each_row([&](const Row& row) {
    if (row.number <= header.row) return true;
    for (std::size_t i = 0; i < std::min(columns_.size(), row.cells.size()); ++i)
      add(columns_[i], row.cells[i]);
    return row.number < header.row + rows_sampled;
  });
}

bool Sample::suits(std::size_t column, Field field) const {
  const ColumnSample& values = columns_.at(column);
  if (field == Field::location && knows_bins_) return values.bins > 0;
  if (values.filled == 0) return field != Field::quantity;
  if (is_numeric(field)) return values.numbers > 0;
  return !is_date(field) || values.dates > 0;
}

}  // namespace leafroute

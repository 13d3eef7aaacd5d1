#include "importing/columns/address_parts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "importing/columns/matching.hpp"
#include "text/escape.hpp"

namespace leafroute {
namespace {

// Bounds the memory. A location that is only a part of the address has far fewer values.
constexpr std::size_t most_bins_watched = 200'000;

}  // namespace

std::vector<std::size_t> address_columns(const Header& header) {
  const FieldWords parts{{}, word_list("address_parts"), word_list("beside_address_parts")};
  std::vector<std::size_t> columns = columns_by_words(header, parts, header.keys);
  if (header.kind().has(Field::order)) {
    std::erase_if(columns, [&](std::size_t column) {
      return is_one_of(word_list("line_numbers"), header.keys[column]);
    });
  }
  return columns;
}

std::string joined_columns(const Header& header, const std::vector<std::size_t>& columns) {
  std::vector<std::string> names(columns.size());
  std::ranges::transform(columns, names.begin(),
                         [&](std::size_t column) { return header.name_of(column); });
  return fmt::format("{{{}}}", fmt::join(names, "}-{"));
}

AddressParts::AddressParts(const Header& header) : header_(header) {
  if (!header.has(Field::location)) return;
  for (const std::size_t column : address_columns(header)) columns_.push_back({column, false});
  const FieldWords& location = header.kind().words[to_index(Field::location)];
  for (const std::size_t column : columns_by_words(header, location, header.keys)) {
    if (std::ranges::count(columns_, column, &Column::index) == 0)
      columns_.push_back({column, true});
  }
}

void AddressParts::add(const Record& record) {
  const std::string_view bin = record.text(Field::location);
  const std::hash<std::string_view> hash;
  for (Column& column : columns_) {
    const std::string_view text = record.row().cell(column.index).text;
    if (bin.empty() || text.empty() || column.varies_within_bin ||
        column.value_by_bin.size() == most_bins_watched)
      continue;
    const std::size_t value = hash(text);
    column.varies_within_bin =
        column.value_by_bin.try_emplace(hash(bin), value).first->second != value;
  }
}

Warnings AddressParts::doubts() const {
  std::vector<std::size_t> parts;
  for (const Column& column : columns_) {
    if (column.varies_within_bin && !column.is_whole) parts.push_back(column.index);
  }
  Warnings all;
  for (const Column& column : columns_) {
    if (!column.varies_within_bin) continue;
    const std::string name = header_.name_of(column.index);
    const std::string way = column.is_whole ? name : with_location(parts);
    all.push_back({fmt::format("the column {} is not read, and differs within one location, so "
                               "different bins may be taken for one",
                               cited(name)),
                   {{"column", "location=" + way}, {"ignore", name}}});
  }
  return all;
}

// The location's own columns go among the others as the file has them.
std::string AddressParts::with_location(std::vector<std::size_t> parts) const {
  const auto pattern = header_.patterns.find(Field::location);
  const std::vector<std::size_t> own = pattern == header_.patterns.end()
                                           ? std::vector{header_.column(Field::location)}
                                           : pattern->second.columns();
  parts.insert(parts.end(), own.begin(), own.end());
  std::ranges::sort(parts);
  return joined_columns(header_, parts);
}

}  // namespace leafroute

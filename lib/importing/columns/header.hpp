#pragma once

#include <array>
#include <leafroute/ids.hpp>
#include <memory>
#include <string>
#include <vector>

#include <leafroute/importing.hpp>
#include "importing/columns/profile.hpp"
#include "importing/formats/sheet.hpp"

namespace leafroute {

inline constexpr std::size_t no_column = SIZE_MAX;

/// Where a table starts in a file, which system wrote it, and which column holds what.
struct Header {
  std::shared_ptr<const Sheet> sheet;
  const Profile* profile = nullptr;
  std::size_t row = 0;
  std::vector<std::string> names;
  std::vector<std::string> keys;
  std::array<std::size_t, field_count> columns{};
  std::vector<std::string> other_sheets;  ///< Those that would have fitted too.

  std::size_t column(Field field) const { return columns[to_index(field)]; }
  /// The column with this header_key(), or no_column.
  std::size_t find(std::string_view key) const;
};

/// Tries each delimiter or sheet, and the first rows of each. Throws Error if no row names the
/// columns that this kind of table needs.
Header find_header(const InputFile& file, const std::string& kind, const ReadOptions& options);

}  // namespace leafroute

#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "importing/columns/record.hpp"

namespace leafroute {

/// The unread columns that are headed like an aisle, a rack or a shelf, from coarse to fine.
std::vector<std::size_t> address_columns(const Header& header);
/// The Pattern that joins these columns, as in "{Aisle}-{Rack}".
std::string joined_columns(const Header& header, const std::vector<std::size_t>& columns);

/// Notices when the location is only a part of the address, as where every rack has a bin "B01".
/// Bins that stand far apart would then be taken for one.
class AddressParts {
 public:
  explicit AddressParts(const Header& header);

  void add(const Record& record);
  Warnings doubts() const;

 private:
  struct Column {
    std::size_t index;
    bool is_whole;  // Headed like a location of its own, and not like a part of one.
    bool varies_within_bin = false;
    std::unordered_map<std::size_t, std::size_t> value_by_bin{};  // Both are hashes.
  };

  std::string with_location(std::vector<std::size_t> parts) const;

  const Header& header_;
  std::vector<Column> columns_;
};

}  // namespace leafroute

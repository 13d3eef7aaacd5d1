#pragma once

#include <string_view>

#include "importing/columns/header.hpp"

/// Telling the rows of data from those that only look like it.
namespace leafroute {

/// Why a row is part of the sheet's presentation, such as "totals"; empty if it is data.
std::string_view why_not_data(const Row& row, const Header& header);

/// Whether a quoted field of several lines holds what are really further rows of the table.
bool swallows_rows(const Row& row, const Header& header, const KnownCodes& known);

}  // namespace leafroute

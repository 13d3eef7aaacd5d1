#pragma once

#include <map>
#include <string>
#include <string_view>

#include "text/table_text.hpp"

namespace leafroute {

/// The text of a file in drawing/pages.
std::string page_file(std::string_view name);

/// That file with each {{name}} replaced by its markup, in one pass, so that text which looks like
/// a placeholder stays text.
std::string fill_page(std::string_view name, const std::map<std::string_view, std::string>& parts);

/// A table that scrolls sideways, by keyboard too, where the screen is narrow. It shows at most
/// `most_rows` and says so. The cells of the column `barcoded` get a barcode. Empty if there are no
/// rows.
std::string html_table(const Table& table, std::string_view caption,
                       std::size_t most_rows = SIZE_MAX, std::string_view barcoded = "");

}  // namespace leafroute

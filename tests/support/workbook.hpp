#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

namespace leafroute::test {

/// The XML inside the parts of a workbook.
struct WorkbookParts {
  std::vector<std::pair<std::string, std::string>> sheets;  ///< Each name with its rows.
  std::string strings{};
  std::string styles{};
  std::string properties{};
  std::string after_rows{};
};

/// The bytes of a zip archive with these files.
std::string zipped(const std::map<std::string, std::string>& files);

/// The bytes of an XLSX file.
std::string xlsx_of(const WorkbookParts& parts);

/// A sheet's rows. A cell that starts with `<` is XML already, and any other is text.
std::string rows_of(const std::vector<std::vector<std::string>>& rows);

}  // namespace leafroute::test

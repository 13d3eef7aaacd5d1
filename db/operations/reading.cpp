#include "db/operations/reading.hpp"

#include <fmt/format.h>

#include <algorithm>
#include "text/wording.hpp"

namespace leafroute::db {

FileReading announce(const TableFile& file, const TableReader& reader, const Warn& warn) {
  const Header& header = reader.header();
  const Profile& profile = *header.profile;
  FileReading reading{reader.file_name(), header.sheet->description(), profile.name, header.row};
  for (const Field field : profile.fields) {
    if (header.column(field) != no_column) {
      reading.columns.emplace_back(field_name(field), header.names[header.column(field)]);
    } else if (field == Field::quantity) {
      reading.columns.emplace_back(field_name(field), "");
    }
  }
  for (std::size_t column = 0; column < header.names.size(); ++column) {
    if (!header.names[column].empty() && std::ranges::count(header.columns, column) == 0)
      reading.other_columns.push_back(header.names[column]);
  }
  reading.note = profile.note;
  if (file.on_header) file.on_header(reading);
  if (!header.other_sheets.empty()) {
    warn({fmt::format("other sheets would fit too and are not read: {}",
                      fmt::join(header.other_sheets, ", ")),
          {{"sheet"}}});
  }
  return reading;
}

RowCounts account_for_rows(const TableReader& reader, const Warn& warn) {
  for (const auto& [assumption, rows] : reader.assumed())
    warn({fmt::format("in {}, {}", counted(rows, "row"), assumption)});
  if (reader.rows_rejected() > 0) {
    warn({fmt::format("rejected {} (an import keeps them in the table 'rejected_rows'):\n{}",
                      counted(reader.rows_rejected(), "bad row"), reader.first_bad_rows())});
  }
  return {reader.rows_taken(), reader.rows_rejected(), reader.passed_over()};
}

}  // namespace leafroute::db

#include "commands/reading.hpp"

#include <fmt/format.h>

#include <algorithm>
#include "text/escape.hpp"
#include "text/unicode.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

ReadOptions::Pairs pairs_of(const Arguments& arguments, const std::string& name) {
  ReadOptions::Pairs pairs;
  for (const std::string& text : arguments.all(name)) {
    const std::size_t equals = text.find('=');
    if (equals == std::string::npos)
      throw UsageError(fmt::format("{} needs an equals sign, and {} has none", name, cited(text)));
    pairs.emplace_back(trimmed(text.substr(0, equals)), trimmed(text.substr(equals + 1)));
  }
  return pairs;
}

}  // namespace

Options reading_options() {
  using enum Option::Times;
  return {{"--column", "FIELD=HEADER",
           "Take this column for a field; #3 is the third, and nothing is none", "", repeated},
          {"--where", "HEADER=VALUE", "Read only the rows with this value", "", repeated},
          {"--sheet", "NAME", "The sheet of a workbook, by name or number"},
          {"--encoding", "NAME", "The encoding of a text file, such as windows-1250"},
          {"--decimal", "MARK", "The decimal mark", "", optional, {"point", "comma"}}};
}

ReadOptions read_options_of(const Arguments& arguments) {
  ReadOptions options{arguments.text("--sheet"), arguments.text("--encoding"),
                      pairs_of(arguments, "--column"), pairs_of(arguments, "--where")};
  for (auto& [field, header] : options.columns) field = lower_case(field);
  if (arguments.has("--decimal")) options.decimal_point = arguments.choice("--decimal") == 0;
  if (arguments.has("--dates")) options.day_first = arguments.choice("--dates") == 0;
  options.fill_down = arguments.has("--fill-down");
  return options;
}

void describe_columns(const Output& output, const TableReader& reader) {
  const Header& header = reader.header();
  const Profile& profile = *header.profile;
  output.say(fmt::format("Reading {} ({}{}{}), header in row {}", reader.file_name(),
                         header.sheet->description(), profile.name.empty() ? "" : ", as ",
                         profile.name, header.row));
  for (const Field field : profile.fields) {
    if (header.column(field) != no_column) {
      output.say(fmt::format("  {:<9} <- {}", field_name(field),
                             cited(header.names[header.column(field)])));
    } else if (field == Field::quantity) {
      output.say(fmt::format("  {:<9} <- no column", field_name(field)));
    }
  }
  std::vector<std::string> unused;
  for (std::size_t column = 0; column < header.names.size(); ++column) {
    if (!header.names[column].empty() && std::ranges::count(header.columns, column) == 0)
      unused.push_back(cited(header.names[column]));
  }
  constexpr std::size_t most_named = 8;
  if (const std::size_t count = unused.size(); count > most_named) {
    unused.resize(most_named);
    unused.push_back(fmt::format("and {} more", count - most_named));
  }
  if (!unused.empty()) output.say(fmt::format("  other columns: {}", fmt::join(unused, ", ")));
  if (!profile.note.empty()) output.say(wrapped("Note: " + profile.note));
  if (!header.other_sheets.empty())
    warn(fmt::format("other sheets would fit too and are not read: {}; see --sheet",
                     fmt::join(header.other_sheets, ", ")));
}

void describe_rows(const Output& output, const TableReader& reader) {
  for (const auto& [reason, rows] : reader.passed_over())
    output.say(fmt::format("Passed over {}: {}", counted(rows, "row"), reason));
  for (const auto& [assumption, rows] : reader.assumed())
    warn(fmt::format("in {}, {}", counted(rows, "row"), assumption));
  if (reader.rows_rejected() == 0) return;
  warn(fmt::format("rejected {} (an import keeps them in the table 'rejected_rows'):\n{}",
                   counted(reader.rows_rejected(), "bad row"), reader.first_bad_rows()));
}

}  // namespace leafroute::cli

#include "commands/reading.hpp"

#include <fmt/format.h>

#include "cli/document.hpp"
#include "cli/remedies.hpp"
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

std::vector<RowFilter> filters_of(const Arguments& arguments) {
  std::vector<RowFilter> filters;
  for (auto& [header, value] : pairs_of(arguments, "--where")) {
    // Headers match without their punctuation, so any other sign would be lost unnoticed.
    if (header.ends_with('<') || header.ends_with('>') || header.ends_with('~'))
      throw UsageError("--where knows only = and !=");
    const bool negated = header.ends_with('!');
    if (negated) header.pop_back();
    if (value.starts_with('=')) value.erase(0, 1);
    filters.push_back({std::string(trimmed(header)), std::string(trimmed(value)), negated});
  }
  return filters;
}

ReadOptions read_options_of(const Arguments& arguments) {
  ReadOptions options{arguments.text("--sheet"), arguments.text("--encoding"),
                      pairs_of(arguments, "--column"), filters_of(arguments),
                      arguments.all("--ignore")};
  options.profile = arguments.text("--profile");
  options.strict = arguments.has("--strict");
  if (arguments.has("--decimal")) options.decimal_point = arguments.choice("--decimal") == 0;
  if (arguments.has("--dates")) options.day_first = arguments.choice("--dates") == 0;
  options.fill_down = arguments.has("--fill-down");
  return options;
}

void describe_columns(const Output& output, const FileReading& reading) {
  output.say(fmt::format("Reading {} ({}{}{}), header in row {}", reading.file, reading.format,
                         reading.system.empty() ? "" : ", as ", reading.system,
                         reading.header_row));
  for (const auto& [field, header] : reading.columns)
    output.say(fmt::format("  {:<9} <- {}", field, header.empty() ? "no column" : cited(header)));
  Examples others;
  for (const std::string& header : reading.other_columns) others.add(header);
  if (others.count() > 0) output.say("  other columns: " + others.text());
  if (reading.note) output.say(wrapped("Note: " + with_remedy(*reading.note)));
  flush_output();
}

}  // namespace

Options reading_options() {
  using enum Option::Times;
  return {{"--column", "FIELD=HEADER",
           "Take this column for a field. #3 is the third, {Aisle}-{Bay:02} joins several, and "
           "nothing is none",
           "", repeated},
          {"--where", "HEADER=VALUE",
           "Read only the rows with this value, or with != all others. It may be a list with "
           "commas, and start or end with *",
           "", repeated},
          {"--ignore", "HEADER", "Leave this column out, without a warning", "", repeated},
          {"--strict", "", "Import nothing if there is a warning about the file"},
          {"--profile", "FILE", "Read these choices, and a system's rules, from a file"},
          {"--save-profile", "FILE", "Write these choices to a file"},
          {"--sheet", "NAME", "The sheet of a workbook, by name or number"},
          {"--encoding", "NAME", "The encoding of a text file, such as windows-1250"},
          {"--decimal", "MARK", "The decimal mark", "", optional, {"point", "comma"}}};
}

TableFile table_file_of(const Arguments& arguments, const std::string& option) {
  return {arguments.text(option), read_options_of(arguments),
          [output = Output(arguments)](const FileReading& reading) {
            describe_columns(output, reading);
          }};
}

void save_profile(const Arguments& arguments, const FileReading& reading) {
  if (const auto path = arguments.text_if_given("--save-profile"))
    write_document(*path, reading.profile);
}

void describe_rows(const Output& output, const RowCounts& rows) {
  for (const auto& [reason, count] : rows.passed_over)
    output.say(fmt::format("Passed over {}: {}", counted(count, "row"), reason));
}

}  // namespace leafroute::cli

#include <fmt/format.h>
#include <algorithm>
#include "cli/output.hpp"
#include "commands/commands.hpp"
#include "commands/shared.hpp"
#include "text/escape.hpp"
#include "text/unicode.hpp"

namespace leafroute::cli {
namespace {

struct Named {
  std::string name;
  std::optional<double> SetRequest::*given;
  double Timing::*stored;
};

void run_set(const Arguments& arguments) {
  const std::vector<Named> settings = {
      {"speed", &SetRequest::speed, &Timing::speed},
      {"trip-seconds", &SetRequest::trip_seconds, &Timing::trip_seconds},
      {"line-seconds", &SetRequest::line_seconds, &Timing::line_seconds},
      {"level-seconds", &SetRequest::level_seconds, &Timing::level_seconds}};
  SetRequest request;
  for (const std::string& word : arguments.all("SETTING")) {
    const std::vector<std::string> parts = split(word, '=');
    const auto named =
        parts.size() == 2 ? std::ranges::find(settings, parts[0], &Named::name) : settings.end();
    if (named == settings.end())
      throw UsageError(fmt::format(
          "{} is not NAME=VALUE, with the name speed, trip-seconds, line-seconds or level-seconds",
          cited(word)));
    request.*named->given = parse_number(named->name, parts[1]);
  }
  const Timing timing = open_database(arguments).set(request).timing;
  Table table{{"name", "value"}};
  for (const Named& setting : settings)
    table.rows.push_back({setting.name, timing.*setting.stored});
  Output(arguments).table(table);
}

}  // namespace

Command set_command() {
  const Options own = {{"SETTING", "",
                        "NAME=VALUE, for speed, trip-seconds, line-seconds or level-seconds", "",
                        Option::Times::repeated}};
  return {"set",
          "Store how long picking takes, or print it",
          "The speed is in units of length a second. The others are the seconds for each trip, for "
          "each line, and for each level above the first.",
          "leafroute set site.db speed=0.8 line-seconds=10",
          database_option() + own + format_options() + wait_option(),
          run_set};
}

}  // namespace leafroute::cli

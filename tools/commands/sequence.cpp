#include <fmt/format.h>

#include "commands/shared.hpp"
#include "drawing/slot_pages.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

void run_sequence(const Arguments& arguments) {
  const Output output(arguments);
  const SequenceResult result = open_database(arguments).sequence(
      {arguments.number_if_given("--seconds")}, interruptible(control_of(arguments)));
  if (!output.for_people()) {
    Table table{{"location", "sequence"}};
    for (const std::string& bin : result.bins)
      table.rows.push_back({bin, count_value(table.rows.size() + 1)});
    output.table(table);
    return;
  }
  output.say(fmt::format("Numbered {}, in the view 'bin_sequence'. What that saves on {}:",
                         counted(result.bins.size(), "bin"),
                         result.held_out > 0 ? "the latest " + counted(result.held_out, "order") +
                                                   ", which the search has not seen"
                                             : "the orders searched"));
  output.table(comparison_rows(result.walks, "strategy"));
  if (result.kept_percent)
    output.say(fmt::format(
        "It keeps {:.0f}% of what the shortest routes save against a list sorted by code.",
        *result.kept_percent));
}

}  // namespace

Command sequence_command() {
  const Options own = {
      {"--seconds", "T", "Search for about this long; the result then varies from run to run"}};
  return {"sequence",
          "Number the bins, for a stock system that can only sort a pick list",
          "It finds the one sequence that suits the orders, finished and open. --csv and --json "
          "list it, and the strategy fixed-sequence routes by it.",
          "leafroute sequence shop.db --csv",
          database_option() + own + search_options() + format_options() + wait_option(),
          run_sequence};
}

}  // namespace leafroute::cli

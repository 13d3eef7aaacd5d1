#include <fmt/format.h>
#include <array>
#include "commands/reading.hpp"
#include "commands/shared.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

enum class Action : std::uint8_t { release, confirm, cancel, purge };

void purge(const Arguments& arguments) {
  if (!arguments.has("--before") || arguments.has("ORDER") || arguments.has("--batch") ||
      arguments.has("--all"))
    throw UsageError("purge takes --before DATE, and nothing else");
  const PurgeResult result = open_database(arguments).purge({arguments.text("--before")});
  Output(arguments).say(fmt::format("Purged {}.", counted(result.orders, "finished order")));
}

StatusResult change_status(const Arguments& arguments, Action action) {
  const OrderSelection which{arguments.all("ORDER"), arguments.wholes("--batch"),
                             arguments.has("--all")};
  Database database = open_database(arguments);
  if (action == Action::release) return database.release(which);
  if (action == Action::cancel) return database.cancel(which);
  if (!arguments.has("--picked")) return database.confirm({which});
  return database.confirm({which, table_file_of(arguments, "--picked")});
}

void run_orders(const Arguments& arguments) {
  const auto action = to_id<Action>(arguments.choice("ACTION"));
  if (arguments.has("--picked") && action != Action::confirm)
    throw UsageError("--picked is only for confirm");
  if (action == Action::purge) {
    purge(arguments);
    return;
  }
  if (arguments.has("--before")) throw UsageError("--before is only for purge");
  const StatusResult result = change_status(arguments, action);

  const Output output(arguments);
  constexpr std::array verbs = {"Released", "Confirmed", "Cancelled"};
  describe_rows(output, result.rows);
  output.say(
      fmt::format("{} {}{}.", verbs.at(to_index(action)), counted(result.changed, "order"),
                  result.batches.empty()
                      ? ""
                      : fmt::format(", in {} {}", result.batches.size() == 1 ? "batch" : "batches",
                                    shown(result.batches))));
  if (result.reopened > 0)
    output.say(fmt::format("{} picked in part, and open again for the rest.",
                           counted(result.reopened, "order was", "orders were")));
  if (result.unchanged > 0)
    output.say(
        fmt::format("{} already.", counted(result.unchanged, "order was so", "orders were so")));
}

}  // namespace

Command orders_command() {
  using enum Option::Times;
  const Options own = {
      {"ACTION", "", "What to do", "", required, {"release", "confirm", "cancel", "purge"}},
      {"ORDER", "", "An order's reference", "", repeated},
      {"--batch", "LIST", "The orders of these batches, with commas"},
      {"--all", "",
       "Release every planned order, confirm every released one, or cancel every unfinished one"},
      {"--picked", "FILE", "Confirm: what was really picked, as order, sku, location and quantity"},
      {"--before", "DATE", "Purge: the orders that finished before this day"}};
  Options reading = reading_options();
  std::erase_if(reading, [](const Option& option) { return option.name == "--save-profile"; });
  return {"orders",
          "Release orders to the floor, confirm or cancel them, or purge old ones",
          "A released order keeps its bins, route, cart and tote, and its stock stays reserved. "
          "Confirming takes its picks off the stock. Finished orders stay as history until they "
          "are purged.",
          "leafroute orders site.db release --batch 1",
          database_option() + own + reading + wait_option(),
          run_orders};
}

}  // namespace leafroute::cli

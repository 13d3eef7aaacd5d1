#include <fmt/format.h>
#include <cmath>
#include <utility>
#include "cli/document.hpp"
#include "commands/shared.hpp"
#include "drawing/rows.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

TripRequest request_of(const Arguments& arguments) {
  TripRequest request{.orders = arguments.all("ORDER"),
                      .all_orders = arguments.has("--all"),
                      .all_batches = arguments.text("--batch") == "all"};
  request.picker = arguments.count_if_given("--picker");
  if (!request.all_batches) request.batches = arguments.wholes("--batch");
  if (arguments.has("--strategy"))
    request.strategy = strategy_names()[arguments.choice("--strategy")];
  return request;
}

// The rows of a trip, with the walk to each stop beside its first pick.
Table rows_of(const Trip& trip, bool for_programs) {
  // Programs may count columns, so for them the name comes last.
  Table table = for_programs ? pick_rows(trip).without({"name"}) : pick_rows(trip);
  table.columns.emplace_back("leg_distance");
  for (std::size_t i = 0; i < trip.picks.size(); ++i) {
    const bool first = i == 0 || trip.picks[i - 1].step != trip.picks[i].step;
    const double leg = first ? trip.route.stops[trip.picks[i].step - 1].leg_distance : 0;
    table.rows[i].emplace_back(for_programs ? leg : std::round(leg * 100) / 100);
    if (for_programs)
      table.rows[i].push_back(trip.batch > 0 ? Value(static_cast<std::int64_t>(trip.batch))
                                             : Value(trip.orders.front()));
    if (for_programs && trip.has_names) table.rows[i].push_back(text_value(trip.picks[i].name));
  }
  if (for_programs) table.columns.emplace_back(trip.batch > 0 ? "batch" : "order_ref");
  if (for_programs && trip.has_names) table.columns.emplace_back("name");
  return table;
}

void print_for_people(Database& database, const TripRequest& request, const Output& output) {
  const char* gap = "";
  database.trips(request, [&](const Trip& trip) {
    output.say(fmt::format("{}{}: {}", std::exchange(gap, "\n"), title_of(trip), caption_of(trip)));
    output.table(rows_of(trip, false));
    output.aside("Short, not to be picked:", shortage_rows(trip));
  });
}

void print_for_programs(Database& database, const TripRequest& request, const Output& output) {
  std::optional<TableWriter> writer;
  database.trips(request, [&](const Trip& trip) {
    const Table table = rows_of(trip, true);
    if (!writer) writer = output.writer(table.columns);
    for (const Values& row : table.rows) writer->add(row);
    if (!trip.shortages.empty())
      warn(
          fmt::format("{} is short of {}", title_of(trip), counted(trip.shortages.size(), "line")));
  });
  if (writer) writer->finish();
}

void run_picklist(const Arguments& arguments) {
  const Output output(arguments);
  const bool html = arguments.has("--html");
  if (html ? !output.for_people() : arguments.has("--output"))
    throw UsageError("--html goes with --output, and not with --csv or --json");
  const TripRequest request = request_of(arguments);
  if (html) {
    Document document(arguments.text("--output"));
    open_database(arguments).pick_sheets(request,
                                         [&](std::string_view piece) { document.write(piece); });
    document.finish();
    return;
  }
  Database database = open_database(arguments);
  (output.for_people() ? print_for_people : print_for_programs)(database, request, output);
}

}  // namespace

Command picklist_command() {
  using enum Option::Times;
  const Options own = {
      {"ORDER", "", "An order's reference", "", repeated},
      {"--all", "", "Every routed order"},
      {"--batch", "LIST", "These batches, with commas, or all"},
      {"--picker", "N", "This picker's batches, in sequence"},
      {"--strategy", "NAME", "The route to follow, if not the shortest stored", "", optional,
       strategy_names()},
      {"--html", "", "Make sheets to print, with barcodes, tick boxes and a map"},
      {"--output", "FILE", "Where --html goes; - is standard output", "-", optional, {}, "-o"}};
  return {"picklist",
          "List an order's or a batch's picks in walking order",
          "A batch's list also gives the tote that each item goes into.",
          "leafroute picklist site.db SO-1001 SO-1002 --html -o picks.html",
          database_option() + own + format_options(),
          run_picklist};
}

}  // namespace leafroute::cli

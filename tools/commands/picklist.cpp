#include <algorithm>
#include <leafroute/router.hpp>
#include <utility>

#include "base/fail.hpp"
#include "commands/shared.hpp"
#include "db/storage/trips.hpp"
#include "drawing/pick_sheets.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

using TakeTrip = std::function<void(const Trip&)>;

void for_each_batch(const Arguments& arguments, db::Catalogue& catalogue,
                    const Warehouse& warehouse, const TakeTrip& take) {
  if (arguments.text("--batch") != "all") {
    for (const std::string& number : arguments.list("--batch")) {
      take(db::load_batch_trip(catalogue, warehouse, parse_whole("--batch", number, 1, SIZE_MAX)));
    }
    return;
  }
  const std::size_t last =
      std::max<std::size_t>(db::count_batches(catalogue), 1);  // None is an error.
  for (std::size_t batch = 1; batch <= last; ++batch)
    take(db::load_batch_trip(catalogue, warehouse, batch));
}

void for_each_order(const Arguments& arguments, db::Catalogue& catalogue,
                    const Warehouse& warehouse, const TakeTrip& take) {
  const db::OrderIds orders = arguments.has("--all")
                                  ? db::routed_orders(catalogue)
                                  : db::find_orders(catalogue, arguments.all("ORDER"));
  if (orders.empty()) fail("no order has a route yet; run 'leafroute route'");
  for (const db::OrderId order : orders) {
    const std::string strategy = arguments.has("--strategy")
                                     ? strategy_names()[arguments.choice("--strategy")]
                                     : db::routed_strategies(catalogue, order).front();
    take(db::load_order_trip(catalogue, warehouse, order, strategy));
  }
}

// The rows of a trip, with the walk to each stop beside its first pick.
Table rows_of(const Trip& trip, bool for_programs) {
  Table table = trip.table(trip.picks);
  table.columns.emplace_back("leg_distance");
  for (std::size_t i = 0; i < trip.picks.size(); ++i) {
    const bool first = i == 0 || trip.picks[i - 1].step != trip.picks[i].step;
    const double leg = first ? trip.route.stops[trip.picks[i].step - 1].leg_distance : 0;
    table.rows[i].emplace_back(for_programs ? leg : std::round(leg * 100) / 100);
    if (for_programs)
      table.rows[i].push_back(trip.batch > 0 ? Value(static_cast<std::int64_t>(trip.batch))
                                             : Value(trip.orders.front()));
  }
  if (for_programs) table.columns.emplace_back(trip.batch > 0 ? "batch" : "order_ref");
  return table;
}

void run_picklist(const Arguments& arguments) {
  const Output output(arguments);
  const bool html = arguments.has("--html");
  if (std::ranges::count(
          std::array{arguments.has("ORDER"), arguments.has("--all"), arguments.has("--batch")},
          true) != 1) {
    throw UsageError("name one or more orders, or give --all or --batch");
  }
  if (html ? !output.for_people() : arguments.has("--output"))
    throw UsageError("--html goes with --output, and not with --csv or --json");
  db::Catalogue catalogue = open_to_read(arguments);
  const Warehouse warehouse = db::load_warehouse(catalogue);
  const auto for_each_trip = arguments.has("--batch") ? for_each_batch : for_each_order;

  if (html) {
    PickSheets sheets(warehouse);
    for_each_trip(arguments, catalogue, warehouse, [&](const Trip& trip) { sheets.add(trip); });
    write_document(arguments.text("--output"), sheets.document());
  } else if (output.for_people()) {
    const char* gap = "";
    for_each_trip(arguments, catalogue, warehouse, [&](const Trip& trip) {
      output.say(fmt::format("{}{}: {}", std::exchange(gap, "\n"), trip.title(), trip.caption()));
      output.table(rows_of(trip, false));
      output.aside("Short, not to be picked:", trip.table(trip.shortages).without({"step", "lot"}));
    });
  } else {
    std::optional<TableWriter> writer;
    for_each_trip(arguments, catalogue, warehouse, [&](const Trip& trip) {
      const Table table = rows_of(trip, true);
      if (!writer) writer = output.writer(table.columns);
      for (const Values& row : table.rows) writer->add(row);
      if (!trip.shortages.empty())
        warn(
            fmt::format("{} is short of {}", trip.title(), counted(trip.shortages.size(), "line")));
    });
    if (writer) writer->finish();
  }
}

}  // namespace

Command picklist_command() {
  using enum Option::Times;
  const Options own = {
      {"ORDER", "", "An order's reference", "", repeated},
      {"--all", "", "Every routed order"},
      {"--batch", "LIST", "These batches, with commas, or all"},
      {"--strategy", "NAME", "The route to follow, if not the shortest stored", "", optional,
       strategy_names()},
      {"--html", "", "Make sheets to print, with tick boxes and a map"},
      {"--output", "FILE", "Where --html goes; - is standard output", "-", optional, {}, "-o"}};
  return {"picklist",
          "List an order's or a batch's picks in walking order",
          "A batch's list also gives the tote that each item goes into.",
          "leafroute picklist site.db SO-1001 SO-1002 --html -o picks.html",
          database_option() + own + format_options(),
          run_picklist};
}

}  // namespace leafroute::cli

#include <algorithm>

#include "commands/shared.hpp"
#include "db/storage/trips.hpp"
#include "drawing/pictures.hpp"

namespace leafroute::cli {
namespace {

std::vector<Trip> order_trips(const Arguments& arguments, db::Catalogue& catalogue,
                              const Warehouse& warehouse) {
  const db::OrderId order = db::find_orders(catalogue, {arguments.text("--order")}).front();
  std::vector<std::string> strategies = db::routed_strategies(catalogue, order);
  if (!arguments.has("--strategy")) {
    strategies.resize(1);
  } else if (!wants_all_strategies(arguments)) {
    strategies = strategies_of(arguments);
  }
  std::vector<Trip> trips;
  trips.reserve(strategies.size());
  for (const std::string& strategy : strategies)
    trips.push_back(db::load_order_trip(catalogue, warehouse, order, strategy));
  return trips;
}

std::string picture(const Arguments& arguments, db::Catalogue& catalogue) {
  const Warehouse warehouse = db::load_warehouse(catalogue);
  if (arguments.has("--order"))
    return trips_picture(warehouse, order_trips(arguments, catalogue, warehouse));
  if (arguments.has("--batch"))
    return trips_picture(
        warehouse, {db::load_batch_trip(catalogue, warehouse, arguments.whole("--batch", 1))});
  if (arguments.has("--heatmap"))
    return heat_picture(warehouse, db::pick_counts(catalogue, warehouse));
  return floor_picture(warehouse, fmt::format("A {} warehouse", db::load_layout(catalogue).name));
}

void run_draw(const Arguments& arguments) {
  if (std::ranges::count(std::array{arguments.has("--order"), arguments.has("--batch"),
                                    arguments.has("--heatmap")},
                         true) > 1) {
    throw UsageError("give only one of --order, --batch and --heatmap");
  }
  if (arguments.has("--strategy") && !arguments.has("--order"))
    throw UsageError("--strategy needs --order");
  db::Catalogue catalogue = open_to_read(arguments);
  write_document(arguments.text("--output"), picture(arguments, catalogue));
}

}  // namespace

Command draw_command() {
  const Options own = {{"--output",
                        "FILE",
                        "The SVG file; - is standard output",
                        "",
                        Option::Times::required,
                        {},
                        "-o"},
                       {"--order", "ORDER", "Show this order's walk"},
                       {"--batch", "N", "Show this batch's walk"},
                       {"--heatmap", "", "Shade the bins by how often they are picked"}};
  return {"draw",
          "Draw the warehouse, a route or a heat map as SVG",
          "The map is to scale. A walk keeps to the right, so an aisle that is walked twice shows "
          "both passes.",
          "leafroute draw site.db --order SO-1001 --strategy optimal,s-shape -o route.svg",
          database_option() + own + strategy_option("Set these stored routes side by side", ""),
          run_draw};
}

}  // namespace leafroute::cli

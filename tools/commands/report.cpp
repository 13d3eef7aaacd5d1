#include "drawing/report.hpp"

#include <filesystem>

#include "commands/shared.hpp"
#include "db/storage/trips.hpp"

namespace leafroute::cli {
namespace {

constexpr std::size_t orders_drawn = 100;
constexpr std::size_t batches_drawn = 40;

db::OrderIds orders_to_draw(const Arguments& arguments, db::Catalogue& catalogue) {
  return arguments.has("--order") ? db::find_orders(catalogue, arguments.all("--order"))
                                  : db::routed_orders(catalogue, orders_drawn);
}

void run_report(const Arguments& arguments) {
  db::Catalogue catalogue = open_to_read(arguments);
  const Warehouse warehouse = db::load_warehouse(catalogue);
  ReportContent content{
      .name = std::filesystem::path(arguments.text("DB")).filename().string(),
      .speed = arguments.positive("--speed"),
      .unit = arguments.text("--unit"),
      .summary = [&](const std::string& name) { return db::summary(catalogue, name); },
      .orders_chosen = arguments.has("--order")};
  for (const db::OrderId order : orders_to_draw(arguments, catalogue)) {
    std::vector<Trip>& trips = content.orders.emplace_back();
    for (const std::string& strategy : db::routed_strategies(catalogue, order)) {
      trips.push_back(db::load_order_trip(catalogue, warehouse, order, strategy));
    }
  }
  const std::size_t batches = db::count_batches(catalogue);
  for (std::size_t i = 0, count = std::min(batches, batches_drawn); i < count; ++i) {
    content.batches.push_back({db::load_batch_trip(catalogue, warehouse, 1 + i * batches / count)});
  }
  write_document(arguments.text("--output"), report_page(warehouse, content));
}

}  // namespace

Command report_command() {
  const Options own = {{"--output",
                        "FILE",
                        "The HTML file; - is standard output",
                        "",
                        Option::Times::required,
                        {},
                        "-o"},
                       {"--speed", "X", "Walking speed, in units of length a second", "1"},
                       {"--unit", "NAME", "What to call the unit of length", "m"},
                       {"--order", "ORDER", "Draw this order, in place of an even selection", "",
                        Option::Times::repeated}};
  return {"report",
          "Write one HTML page with the savings, maps and charts",
          "It shows what the database holds, so route the orders by the strategies to compare "
          "first. The page opens offline, "
          "sums up every order, and draws up to 100 orders and 40 batches.",
          "leafroute report site.db --speed 0.8 -o report.html",
          database_option() + own,
          run_report};
}

}  // namespace leafroute::cli

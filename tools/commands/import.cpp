#include <array>

#include "base/fail.hpp"
#include "commands/reading.hpp"
#include "commands/shared.hpp"
#include "db/storage/order_store.hpp"
#include "db/storage/stock_store.hpp"
#include "importing/imports.hpp"
#include "layouts/bin_placer.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

// Each importer stores a table and says what it held.
std::string import_locations(const Arguments& arguments, db::Catalogue& catalogue,
                             TableReader& reader) {
  if (arguments.has("--replace")) db::clear_locations(catalogue);
  const Warehouse before = db::load_warehouse(catalogue);
  const double reach = arguments.has("--max-distance") ? arguments.positive("--max-distance")
                                                       : plausible_reach(before);
  const std::vector<Bin> bins = read_bins(reader, before, reach);
  const Warehouse after = with_bins(before, bins);
  db::store_own_locations(catalogue, after);
  return fmt::format("{}, for {} in all", counted(bins.size(), "location"),
                     counted(after.locations().size(), "bin"));
}

std::string import_inventory(const Arguments& /*arguments*/, db::Catalogue& catalogue,
                             TableReader& reader) {
  Skus skus = db::load_skus(catalogue);
  const std::vector<Stock> stock = read_inventory(reader, db::load_warehouse(catalogue), skus);
  db::store_skus(catalogue, skus);
  db::store_stock(catalogue, stock);
  const bool counts = reader.header().column(Field::quantity) != no_column;
  return counted(stock.size(), "row") + (counts ? " of stock" : " of unlimited stock");
}

std::string import_orders(const Arguments& /*arguments*/, db::Catalogue& catalogue,
                          TableReader& reader) {
  Skus skus = db::load_skus(catalogue);
  const std::size_t known = skus.all().size();
  db::OrderWriter writer(catalogue);
  read_orders(reader, db::load_warehouse(catalogue), skus, db::has_inventory(catalogue),
              [&](std::string_view ref, const Lines& lines) { writer.add(ref, lines); });
  if (skus.all().size() > known) db::store_skus(catalogue, skus);
  return fmt::format("{} with {}", counted(writer.finish(), "order"),
                     counted(reader.rows_taken(), "line"));
}

void run_import(const Arguments& arguments) {
  constexpr std::array importers = {import_locations, import_inventory, import_orders};
  const auto importer = importers[arguments.choice("KIND")];
  for (const char* option : {"--replace", "--max-distance"}) {
    if (arguments.has(option) && importer != import_locations)
      throw UsageError(fmt::format("{} is only for locations", option));
  }
  const Output output(arguments);
  TableReader reader(arguments.text("FILE"), arguments.text("KIND"), read_options_of(arguments));
  db::Catalogue catalogue = open_to_write(arguments);
  describe_columns(output, reader);
  flush_output();
  reader.progress = progress_line("Importing");
  if (arguments.has("--skip-bad-rows"))
    reader.on_rejected = db::rejected_row_keeper(catalogue, reader.file_name());

  std::string imported;
  try {
    imported = importer(arguments, catalogue, reader);
  } catch (const Error& error) {
    const bool could_skip = reader.rows_rejected() > 0 && !reader.on_rejected;
    fail("{}\nNothing was imported.{}", error.what(),
         could_skip ? " Mend these rows, or give --skip-bad-rows." : "");
  }
  describe_rows(output, reader);
  // An export that went wrong must not wipe the stock. One that lists stock of 0 means it.
  const bool says_something =
      reader.rows_taken() > 0 || (reader.rows_rejected() == 0 && reader.rows_of_data() > 0);
  if (!says_something) fail("{} has no row to import; nothing was changed", reader.file_name());
  if (arguments.has("--dry-run")) {
    output.say(fmt::format("Would import {}. This was a dry run; nothing was changed.", imported));
    return;
  }
  catalogue.commit();
  output.say(fmt::format("Imported {}.", imported));
}

}  // namespace

Command import_command() {
  using enum Option::Times;
  const Options table = {
      {"KIND", "", "What the file holds", "", required, {"locations", "inventory", "orders"}},
      {"FILE", "", "CSV, TSV or XLSX; - is standard input", "", required}};
  const Options own = {
      {"--dates",
       "ORDER",
       "Whether the day or the month comes first",
       "",
       optional,
       {"dmy", "mdy"}},
      {"--fill-down", "", "A row with a blank order belongs to the order above"},
      {"--skip-bad-rows", "", "Import the rest, and keep bad rows in rejected_rows"},
      {"--dry-run", "", "Only report what would be imported"},
      {"--max-distance", "X", "Locations: how far a bin may be from its aisle"},
      {"--replace", "", "Locations: drop the present ones first"}};
  return {"import",
          "Read locations, an inventory or orders from a file",
          "The columns are: for locations, location, x, y; for an inventory, sku, location and "
          "optionally quantity, lot, expiry, "
          "received, pickable and weight; for orders, order, a sku or a location or both, and "
          "optionally quantity. An inventory "
          "replaces the last one, and an order replaces itself. A bad row stops the whole import.",
          "leafroute import site.db orders today.xlsx --column 'order=Delivery note'",
          database_option() + table + reading_options() + own + wait_option(),
          run_import};
}

}  // namespace leafroute::cli

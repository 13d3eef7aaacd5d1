#include <fmt/format.h>
#include "commands/reading.hpp"
#include "commands/shared.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

std::string what_came(ImportKind kind, const ImportResult& result) {
  if (kind == ImportKind::locations)
    return fmt::format("{}, for {} in all", counted(result.imported, "location"),
                       counted(result.locations, "bin"));
  if (kind == ImportKind::inventory)
    return counted(result.imported, "row") +
           (result.unlimited ? " of unlimited stock" : " of stock");
  return fmt::format("{} with {}", counted(result.imported, "order"),
                     counted(result.rows.taken, "line"));
}

void run_import(const Arguments& arguments) {
  const ImportRequest request{.kind = to_id<ImportKind>(arguments.choice("KIND")),
                              .file = table_file_of(arguments, "FILE"),
                              .skip_bad_rows = arguments.has("--skip-bad-rows"),
                              .dry_run = arguments.has("--dry-run"),
                              .replace = arguments.has("--replace"),
                              .reopen = arguments.has("--reopen"),
                              .sold_out = arguments.has("--sold-out"),
                              .max_distance = arguments.number_if_given("--max-distance")};
  const ImportResult result = open_database(arguments).import_file(request, control_of(arguments));

  const Output output(arguments);
  describe_rows(output, result.rows);
  const std::string imported = what_came(request.kind, result);
  output.say(
      request.dry_run
          ? fmt::format("Would import {}. This was a dry run; nothing was changed.", imported)
          : fmt::format("Imported {}.", imported));
  if (result.new_bins > 0)
    output.say(
        fmt::format("It names {}, placed by their codes.", counted(result.new_bins, "new bin")));
  if (result.unchanged > 0)
    output.say(fmt::format("{} there already, unchanged.",
                           counted(result.unchanged, "order was", "orders were")));
  const char* const verb = request.dry_run ? "would be" : "now";
  if (result.done > 0 || (request.replace && request.kind == ImportKind::orders))
    output.say(
        fmt::format("{} {} done, as left out or finished.", counted(result.done, "order"), verb));
  if (result.cancelled > 0)
    output.say(fmt::format("{} {} cancelled.", counted(result.cancelled, "order"), verb));
  save_profile(arguments, result.reading);
}

}  // namespace

Command import_command() {
  using enum Option::Times;
  const Options table = {
      {"KIND",
       "",
       "What the file holds",
       "",
       required,
       {import_kind_names.begin(), import_kind_names.end()}},
      {"FILE", "", "CSV, TSV, XLSX, XLS, ODS, HTML or Excel XML; - is standard input", "",
       required}};
  const Options own = {
      {"--dates",
       "ORDER",
       "Whether the day or the month comes first",
       "",
       optional,
       {"dmy", "mdy"}},
      {"--fill-down", "",
       "An order's number, status and dates hold for the rows below that leave them blank"},
      {"--skip-bad-rows", "", "Import the rest, and keep bad rows in rejected_rows"},
      {"--sold-out", "", "Orders: take a SKU that the stock lacks as sold out"},
      {"--dry-run", "", "Only report what would be imported"},
      {"--max-distance", "X", "Locations: how far a bin may be from its aisle"},
      {"--replace", "",
       "Locations: drop the present ones first. Orders: those that the file leaves out are done"},
      {"--reopen", "", "Orders: one that is finished becomes open again"}};
  return {
      "import",
      "Read locations, an inventory, orders or past orders from a file",
      "The columns are: for locations, location, x, y; for an inventory, sku, location and "
      "optionally quantity, lot, expiry, "
      "received, pickable, weight and name; for orders, order, a sku or a location or both, and "
      "optionally quantity, lot, priority, due and date. An inventory "
      "replaces the last one, and an order replaces itself. A bad row stops the whole import.",
      "leafroute import site.db orders today.xlsx --column 'order=Delivery note'",
      database_option() + table + reading_options() + own + wait_option(),
      run_import};
}

}  // namespace leafroute::cli

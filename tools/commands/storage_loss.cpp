#include "base/fail.hpp"
#include "commands/shared.hpp"
#include "db/storage/experiment_store.hpp"

namespace leafroute::cli {
namespace {

using Widths = std::vector<std::pair<double, double>>;

Widths widths_of(const Arguments& arguments, const Dimensions& own) {
  if (!arguments.has("--aisle-width") && !arguments.has("--shelf-width"))
    return {published_widths.begin(), published_widths.end()};
  const auto numbers = [&](const std::string& name, double otherwise) {
    if (!arguments.has(name)) return std::vector{otherwise};
    std::vector<double> values;
    for (const std::string& item : arguments.list(name)) values.push_back(parse_number(name, item));
    return values;
  };
  Widths widths;
  for (const double aisle : numbers("--aisle-width", own.aisle_width)) {
    for (const double shelf : numbers("--shelf-width", own.shelf_width))
      widths.emplace_back(aisle, shelf);
  }
  return widths;
}

void run_storage_loss(const Arguments& arguments) {
  db::Catalogue catalogue = open_to_write(arguments);
  const Layout own = db::load_layout(catalogue);
  Layout leaf = own.name == "leaf" ? own : Layout{.dimensions = own.dimensions};
  for (const auto& [aisle, shelf] : widths_of(arguments, own.dimensions)) {
    leaf.dimensions.aisle_width = aisle;
    leaf.dimensions.shelf_width = shelf;
    try {
      db::store_storage_loss(catalogue, storage_loss(leaf));
    } catch (const Error& error) {
      fail("with aisle-width {:g} and shelf-width {:g}: {}", aisle, shelf, error.what());
    }
  }
  const Table table = db::summary(catalogue, "storage_loss");
  catalogue.commit();
  Output(arguments).table(table);
}

}  // namespace

Command storage_loss_command() {
  const Options own = {{"--aisle-width", "LIST", "Aisle widths, with commas"},
                       {"--shelf-width", "LIST", "Shelf widths, with commas"}};
  return {"storage-loss",
          "Count the locations that a leaf gives up",
          "On this database's floor, against straight aisles with no cross aisle: for the seven "
          "cases of the paper's Table 12, or "
          "for each pair of the given widths. The rows are added to storage_loss.",
          "leafroute storage-loss leaf.db --aisle-width 1.5,3 --shelf-width 2.4",
          database_option() + own + format_options() + wait_option(),
          run_storage_loss};
}

}  // namespace leafroute::cli

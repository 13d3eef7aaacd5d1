#include "commands/shared.hpp"

namespace leafroute::cli {
namespace {

void run_storage_loss(const Arguments& arguments) {
  const StorageLossRequest request{arguments.numbers("--aisle-width"),
                                   arguments.numbers("--shelf-width")};
  Output(arguments).table(open_database(arguments).storage_loss(request).cases);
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

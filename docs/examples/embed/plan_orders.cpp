// Imports stock and orders into a new database, and allocates, routes and batches them.
#include <iostream>
#include <leafroute/database.hpp>

int main(int argc, char** argv) try {
  if (argc != 4) {
    std::cerr << "usage: plan_orders NEW.db INVENTORY ORDERS\n";
    return 2;
  }
  using namespace leafroute;
  Database::create(argv[1]);
  Database database(argv[1]);
  database.import_file({.kind = ImportKind::inventory, .file = {argv[2]}});
  database.import_file({.kind = ImportKind::orders, .file = {argv[3]}});

  const AllocateResult allocated = database.allocate({.rule = AllocationRule::fewest_bins});
  for (const Warning& warning : allocated.warnings) std::cerr << warning.message << '\n';

  const RouteResult routed = database.route();
  std::cout << routed.orders << " orders alone: " << routed.totals.front().distance << '\n';

  const BatchResult batched = database.batch({.capacity = 40, .max_orders = 8});
  std::cout << batched.batches.size() << " carts: " << batched.totals.back().distance << '\n';

  database.trips({.batches = {1}}, [](const Trip& trip) {
    for (const TripItem& item : trip.picks)
      std::cout << item.location << ": " << item.quantity << " " << item.sku << " into tote "
                << item.tote << '\n';
  });
} catch (const leafroute::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}

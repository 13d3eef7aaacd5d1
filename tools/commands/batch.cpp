#include <fmt/format.h>
#include <atomic>
#include <csignal>
#include "commands/shared.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

std::atomic<bool> interrupted = false;

// The first Ctrl-C ends the search. A second one ends the program, which then stores nothing.
void catch_interrupt() {
  std::signal(SIGINT, [](int) {
    interrupted = true;
    std::signal(SIGINT, SIG_DFL);
  });
}

Table rows_of(const std::vector<BatchSummary>& batches) {
  Table table{{"batch", "orders", "load", "weight", "stops", "distance"}};
  for (const BatchSummary& cart : batches) {
    table.rows.push_back({count_value(cart.batch), count_value(cart.orders), units_value(cart.load),
                          real_value(cart.weight), count_value(cart.stops), cart.distance});
  }
  return table;
}

Table rows_of(const std::vector<BatchTotal>& totals) {
  Table table{{"method", "trips", "distance", "saved_by_batching", "saved_percent"}};
  for (const BatchTotal& way : totals) {
    table.rows.push_back({way.method, count_value(way.trips), rounded_value(way.distance, 2)});
    append(table.rows.back(), way.saved_by_batching);
  }
  return table;
}

void run_batch(const Arguments& arguments) {
  const BatchRequest request{.capacity = arguments.number_if_given("--capacity"),
                             .max_orders = arguments.count_if_given("--max-orders"),
                             .max_weight = arguments.number_if_given("--max-weight"),
                             .seconds = arguments.number_if_given("--seconds"),
                             .iterations = arguments.count_if_given("--iterations"),
                             .allocation = allocation_of(arguments)};
  Control control = control_of(arguments);
  control.cancelled = [] { return interrupted.load(); };
  catch_interrupt();
  const BatchResult result = open_database(arguments).batch(request, control);

  const Output output(arguments);
  output.say(fmt::format("Put {} into {}.", counted(result.orders, "order"),
                         counted(result.batches.size(), "batch", "batches")));
  output.table(arguments.has("--list") ? rows_of(result.batches) : rows_of(result.totals));
}

}  // namespace

Command batch_command() {
  const Options own = {
      {"--capacity", "N", "The most items on a cart"},
      {"--max-orders", "N", "The most orders, or totes, on a cart"},
      {"--max-weight", "X", "The most weight on a cart, in the inventory's unit"},
      {"--seconds", "T", "Search for this long; the result then varies from run to run"},
      {"--iterations", "N", "Search for this many steps (default: by the number of orders)"},
      {"--list", "", "Print the batches in place of the savings"}};
  return {"batch",
          "Group orders onto carts, for the shortest total walk",
          "Orders stay whole, and one that is larger than a cart gets a trip of its own. The "
          "batches replace those that are not released. "
          "Ctrl-C ends the search and stores the best found.",
          "leafroute batch site.db --capacity 30 --max-orders 12",
          database_option() + own + allocation_options() + search_options() + format_options() +
              wait_option(),
          run_batch};
}

}  // namespace leafroute::cli

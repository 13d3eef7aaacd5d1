#include <fmt/format.h>
#include "commands/shared.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

Table rows_of(const std::vector<BatchSummary>& batches) {
  Table table{{"batch", "orders", "load", "weight", "stops", "distance", "seconds", "picker",
               "start_seconds"}};
  for (const BatchSummary& cart : batches) {
    table.rows.push_back({count_value(cart.batch), count_value(cart.orders), units_value(cart.load),
                          real_value(cart.weight), count_value(cart.stops), cart.distance,
                          rounded_value(cart.seconds, 1),
                          cart.picker > 0 ? count_value(cart.picker) : Value(),
                          cart.picker > 0 ? rounded_value(cart.start_seconds, 1) : Value()});
  }
  return table;
}

Table rows_of(const std::vector<BatchTotal>& totals) {
  Table table{{"method", "trips", "distance", "saved_by_batching", "saved_percent", "hours"}};
  for (const BatchTotal& way : totals) {
    table.rows.push_back({way.method, count_value(way.trips), rounded_value(way.distance, 2)});
    append(table.rows.back(), way.saved_by_batching);
    table.rows.back().push_back(rounded_value(way.seconds / 3600, 2));
  }
  return table;
}

void run_batch(const Arguments& arguments) {
  const BatchRequest request{.capacity = arguments.number_if_given("--capacity"),
                             .max_orders = arguments.count_if_given("--max-orders"),
                             .max_weight = arguments.number_if_given("--max-weight"),
                             .seconds = arguments.number_if_given("--seconds"),
                             .iterations = arguments.count_if_given("--iterations"),
                             .allocation = allocation_of(arguments),
                             .max_lines = arguments.count_if_given("--max-lines"),
                             .split = arguments.has("--split"),
                             .keep_bins = arguments.has("--keep-bins"),
                             .pickers = arguments.count_if_given("--pickers"),
                             .start = arguments.text_if_given("--start")};

  const BatchResult result =
      open_database(arguments).batch(request, interruptible(control_of(arguments)));

  const Output output(arguments);
  output.say(fmt::format("Put {} into {}.", counted(result.orders, "order"),
                         counted(result.batches.size(), "batch", "batches")));
  output.table(arguments.has("--list") ? rows_of(result.batches) : rows_of(result.totals));
  if (result.proven) output.say("No grouping of these picks is better: that is proven.");
  if (result.saved_by_cart_bins > 0)
    output.say(fmt::format("Choosing bins for each cart saved {} of that.",
                           grouped(result.saved_by_cart_bins, 1)));
  say_class_cost(output, result.class_cost);
  double end = 0;
  for (const BatchSummary& cart : result.batches)
    end = std::max(end, cart.start_seconds + cart.seconds);
  if (request.pickers)
    output.say(fmt::format("The last cart is back {} after the start.", duration_text(end)));
}

}  // namespace

Command batch_command() {
  const Options own = {
      {"--capacity", "N", "The most items on a cart"},
      {"--max-orders", "N", "The most orders, or totes, on a cart"},
      {"--max-weight", "X", "The most weight on a cart, in the inventory's unit"},
      {"--max-lines", "N", "The most lines on a cart"},
      {"--split", "", "Spread an order that is larger than a cart over several trips"},
      {"--pickers", "N", "Give the carts to so many pickers, in time for the orders' due times"},
      {"--start", "TIME", "When they start, such as '2027-03-01 06:00:00' (default: now)"},
      {"--keep-bins", "", "Keep each order's own best bins, and choose none for the cart"},
      {"--seconds", "T", "Take about this long in all; the result then varies from run to run"},
      {"--iterations", "N", "Search for this many steps (default: by the number of orders)"},
      {"--list", "", "Print the batches in place of the savings"}};
  return {"batch",
          "Group orders onto carts, for the shortest total walk",
          "With pickers, lateness counts first and then the working time. The "
          "batches replace those that are not released. "
          "Ctrl-C ends the search and stores the best found.",
          "leafroute batch site.db --capacity 30 --max-orders 12",
          database_option() + own + allocation_options() + search_options() + format_options() +
              wait_option(),
          run_batch};
}

}  // namespace leafroute::cli

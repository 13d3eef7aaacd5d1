#include <atomic>
#include <csignal>
#include <numeric>

#include "base/fail.hpp"
#include "batching/batching.hpp"
#include "batching/first_batches.hpp"
#include "commands/shared.hpp"
#include "db/storage/order_queue.hpp"
#include "db/storage/route_store.hpp"
#include "db/storage/stock_store.hpp"
#include "routing/router_pool.hpp"
#include "text/escape.hpp"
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

BatchSettings settings_of(const Arguments& arguments) {
  if (!arguments.has("--capacity") && !arguments.has("--max-orders") &&
      !arguments.has("--max-weight")) {
    throw UsageError("say what fits on a cart, with --capacity, --max-orders or --max-weight");
  }
  BatchSettings settings{.seed = seed_of(arguments),
                         .threads = threads_of(arguments),
                         .progress = progress_line("Batching"),
                         .interrupted = [] { return interrupted.load(); }};
  if (arguments.has("--capacity"))
    settings.limit.items = to_quantity(arguments.positive("--capacity"));
  if (arguments.has("--max-orders")) settings.limit.orders = arguments.whole("--max-orders", 1);
  if (arguments.has("--max-weight")) settings.limit.weight = arguments.positive("--max-weight");
  if (arguments.has("--seconds")) settings.seconds = arguments.positive("--seconds");
  if (arguments.has("--iterations")) settings.iterations = arguments.whole("--iterations");
  return settings;
}

struct Waiting {
  db::OrderIds ids;
  std::vector<CartOrder> orders;
};

Waiting load_waiting(const Arguments& arguments, db::Catalogue& catalogue,
                     const Warehouse& warehouse) {
  const Skus skus = db::load_skus(catalogue);
  db::OrderQueue queue(catalogue, warehouse, allocation_of(arguments, catalogue));
  const Progress progress = progress_line("Allocating");
  Waiting waiting;
  std::size_t lines = 0;
  std::size_t weighed = 0;
  while (queue.next()) {
    waiting.ids.insert(waiting.ids.end(), queue.ids().begin(), queue.ids().end());
    for (const Lines& picks : queue.picks()) {
      CartOrder& order = waiting.orders.emplace_back(CartOrder{{}, {.orders = 1}});
      locations_of(picks, order.picks);
      for (const Line& pick : picks) {
        const auto weight =
            pick.sku == no_sku ? std::nullopt : skus.all().at(to_index(pick.sku)).weight;
        order.load =
            order.load + Load{pick.quantity, 0, weight.value_or(0) * to_units(pick.quantity)};
        weighed += weight ? 1U : 0U;
      }
      lines += picks.size();
    }
    progress(queue.done(), queue.total());
  }
  warn_of_shortages(queue.short_orders());
  if (arguments.has("--max-weight") && weighed < lines) {
    if (weighed == 0) fail("--max-weight needs weights: import an inventory with a weight column");
    warn(fmt::format("{} no weight in the inventory, counted as 0",
                     counted(lines - weighed, "line has", "lines have")));
  }
  return waiting;
}

void warn_of_oversize(db::Catalogue& catalogue, const Waiting& waiting, const Load& limit) {
  std::vector<std::string> refs;
  std::size_t count = 0;
  for (std::size_t i = 0; i < waiting.orders.size(); ++i) {
    if (!waiting.orders[i].load.within(limit) && ++count <= 8)
      refs.push_back(cited(db::order_ref(catalogue, waiting.ids[i])));
  }
  if (count == 0) return;
  warn(fmt::format("{} larger than a cart, and each gets a trip of its own: {}{}",
                   counted(count, "order is", "orders are"), fmt::join(refs, ", "),
                   count > refs.size() ? ", ..." : ""));
}

void run_batch(const Arguments& arguments) {
  const BatchSettings settings = settings_of(arguments);
  db::Catalogue catalogue = open_to_write(arguments);
  const Warehouse warehouse = db::load_warehouse(catalogue);
  const Waiting waiting = load_waiting(arguments, catalogue, warehouse);
  catch_interrupt();
  warn_of_oversize(catalogue, waiting, settings.limit);
  const Batches batches = make_batches(warehouse, waiting.orders, settings);

  RouterPool pool(warehouse, "optimal", {.seed = settings.seed}, settings.threads);
  std::vector<db::PackedRoute> routes;
  const auto route_all = [&](const char* method, const Batches& carts) {
    std::vector<Picks> tours(carts.size());
    for (std::size_t i = 0; i < carts.size(); ++i) gather_picks(waiting.orders, carts[i], tours[i]);
    routes.resize(carts.size());
    pool.route(tours, [&](std::size_t i, const Route& route) { db::pack(route, routes[i]); });
    db::BatchTotal total{method, carts.size(), 0};
    for (const db::PackedRoute& route : routes) total.distance += route.distance;
    return total;
  };
  std::vector<std::size_t> sequence(waiting.orders.size());
  std::iota(sequence.begin(), sequence.end(), std::size_t{0});
  const std::vector totals = {
      route_all("one at a time", first_come_batches(waiting.orders, sequence, {})),
      route_all("first come first served",
                first_come_batches(waiting.orders, sequence, settings.limit)),
      route_all("batched", batches)};
  db::store_batches(catalogue, batches, routes, waiting.ids, totals);
  const Table table = db::summary(catalogue, arguments.has("--list") ? "batches" : "batch_totals");
  catalogue.commit();

  const Output output(arguments);
  if (interrupted) warn("interrupted; the best batches found so far are stored");
  output.say(fmt::format("Put {} into {}.", counted(waiting.orders.size(), "order"),
                         counted(batches.size(), "batch", "batches")));
  output.table(table);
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
          "batches replace the last ones. "
          "Ctrl-C ends the search and stores the best found.",
          "leafroute batch site.db --capacity 30 --max-orders 12",
          database_option() + own + allocation_options() + search_options() + format_options() +
              wait_option(),
          run_batch};
}

}  // namespace leafroute::cli

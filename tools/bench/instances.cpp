#include <algorithm>
#include <numeric>

#include "allocation/allocator.hpp"
#include "base/fail.hpp"
#include "base/parallel.hpp"
#include "base/stopwatch.hpp"
#include "batching/batching.hpp"
#include "bench/bench.hpp"
#include "bench/instance.hpp"
#include "text/unicode.hpp"

namespace leafroute::bench {
namespace {

class Scoreboard {
 public:
  void add(const std::string& file, double found, double optimum, double seconds, bool proven) {
    if (proven && found > optimum + 1e-6)
      fail("{}: {} is called proven, and the published optimum is {}", file, found, optimum);
    proven_ += proven ? 1 : 0;
    if (found < optimum - 1e-6)
      fail("{}: {} is below the published optimum {}, so something is wrong", file, found, optimum);
    gaps_.push_back(found < optimum + 1e-6 ? 0 : 100 * (found / optimum - 1));
    seconds_.push_back(seconds);
  }
  void print_to(Table& table, const std::string& name) const {
    if (gaps_.empty()) return;
    const double mean =
        std::accumulate(gaps_.begin(), gaps_.end(), 0.0) / static_cast<double>(gaps_.size());
    table.rows.push_back({name, std::ssize(gaps_), std::ranges::count(gaps_, 0.0), proven_,
                          figure(mean, 3), figure(std::ranges::max(gaps_), 2),
                          figure(1000 * median(seconds_), 2),
                          figure(1000 * std::ranges::max(seconds_), 1)});
  }
  static Table table() {
    return {{"set", "instances", "optimal", "proven", "mean_gap_percent", "worst_gap_percent",
             "median_ms", "most_ms"}};
  }

 private:
  std::int64_t proven_ = 0;
  std::vector<double> gaps_;
  std::vector<double> seconds_;
};

// The time covers choosing the bins and routing. Compiling the warehouse is once for all orders.
void solve_routing(const std::filesystem::path& file, int blocks, double optimum,
                   std::uint64_t seed, Scoreboard& board) {
  const Instance instance(file);
  const Warehouse warehouse = instance.warehouse(blocks);
  Router router(warehouse);
  Shelves shelves(warehouse, instance.stock(warehouse), {}, {});
  Allocator allocator(warehouse, shelves, {.bins = {.seed = seed}});
  const Stopwatch watch;
  Allocation allocation;
  allocator.allocate({instance.orders().data(), 1}, {&allocation, 1});
  Picks picks;
  locations_of(allocation.picks, picks);
  const double distance = router.route(picks).distance;
  board.add(file, distance, optimum, watch.seconds(), allocation.proven);
  if (allocation.lower_bound > optimum + 1e-6)
    fail("{}: the bound is above the optimum", file.string());
  if (!allocation.shortages.empty()) fail("{}: the order was not filled", file.string());
}

std::vector<CartOrder> cart_orders(const Instance& instance, const Warehouse& warehouse) {
  std::map<SkuId, LocationId> places;
  for (const Stock& stock : instance.stock(warehouse)) places[stock.sku] = stock.location;
  std::vector<CartOrder> orders;
  for (const OrderLines& lines : instance.orders()) {
    CartOrder& order = orders.emplace_back(CartOrder{{}, {.orders = 1}});
    for (const OrderLine& line : lines) {
      order.picks.push_back(places.at(line.sku));
      order.load.items += line.quantity;
    }
  }
  return orders;
}

}  // namespace

void bench_routing_instances(const cli::Arguments& arguments) {
  const std::filesystem::path folder = arguments.text("FOLDER");
  const auto optima = read_optima(folder);
  // docs/performance.md says why not all are.
  const auto list = folder / "two_blocks_trusted.txt";
  const auto trusted = split(std::filesystem::exists(list) ? harness::read_file(list) : "", '\n');
  Table table = Scoreboard::table();
  for (const bool scattered : {false, true}) {
    for (const int blocks : {1, 2}) {
      Scoreboard board;
      for (const auto& row : optima) {
        if ((row.at(1) == "1") != scattered) continue;
        if (scattered && blocks == 2 && std::ranges::count(trusted, row[0]) == 0) continue;
        solve_routing(folder / "instances" / row[0], blocks, std::stod(row.at(blocks == 1 ? 2 : 3)),
                      arguments.whole("--seed"), board);
      }
      board.print_to(table, fmt::format("{}, {}", scattered ? "scattered" : "plain",
                                        blocks == 1 ? "one block" : "two blocks"));
    }
  }
  cli::Output(arguments).table(table);
  if (const auto peer = arguments.text_if_given("--peer")) {
    const std::string program = std::filesystem::absolute(*peer + "-bench");
    cli::print(
        "\nThe peer:\n" +
        harness::run_checked({}, {program, "routing", std::filesystem::absolute(folder)}).out);
  }
}

void bench_batching_instances(const cli::Arguments& arguments) {
  const std::filesystem::path folder = arguments.text("FOLDER");
  Scoreboard board;
  for (const auto& row : read_optima(folder)) {
    const Instance instance(folder / "instances" / row[0]);
    const Warehouse warehouse = instance.warehouse(1);
    const std::vector<CartOrder> orders = cart_orders(instance, warehouse);
    BatchSettings settings{.seconds = arguments.positive("--seconds"),
                           .threads = available_threads()};
    settings.limit.items = to_quantity(instance.setting("PICKER_CAPACITY"));
    const Stopwatch watch;
    Router router(warehouse);
    double total = 0;
    Picks picks;
    for (const Batch& batch : make_batches(warehouse, orders, settings)) {
      gather_picks(orders, batch, picks);
      total += router.route(picks).distance;
    }
    board.add(row[0], total, std::stod(row.at(1)), watch.seconds(), false);
  }
  Table table = Scoreboard::table();
  board.print_to(table, "batching");
  cli::Output(arguments).table(table);
}

}  // namespace leafroute::bench

#include "bench/bench.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>

#include "base/stopwatch.hpp"
#include "experiments/demand.hpp"

namespace leafroute::bench {

std::string program_path() {
  return std::filesystem::read_symlink("/proc/self/exe").parent_path() / "leafroute";
}

std::vector<Picks> random_orders(const Warehouse& warehouse, std::size_t count, std::size_t picks) {
  Demand demand(warehouse, StoragePolicy::random);
  Random random(picks);
  std::vector<Picks> orders(count);
  for (Picks& order : orders) order = demand.order(picks, random);
  return orders;
}

double median(std::vector<double> values) {
  std::ranges::sort(values);
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

double median_seconds(int runs, const std::function<void()>& work) {
  work();
  std::vector<double> seconds;
  for (int run = 0; run < runs; ++run) {
    const Stopwatch watch;
    work();
    seconds.push_back(watch.seconds());
  }
  return median(seconds);
}

double micros_per_route(Router& router, const std::vector<Picks>& orders, int runs) {
  std::vector<Route> routes(16);
  const double seconds = median_seconds(runs, [&] {
    for (std::size_t first = 0; first < orders.size(); first += routes.size()) {
      const std::size_t count = std::min(routes.size(), orders.size() - first);
      router.route({&orders[first], count}, {routes.data(), count});
    }
  });
  return 1e6 * seconds / static_cast<double>(orders.size());
}

Value figure(double number, int decimals) {
  const double scale = std::pow(10, decimals);
  return std::round(number * scale) / scale;
}

}  // namespace leafroute::bench

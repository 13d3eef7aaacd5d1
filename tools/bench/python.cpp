#include <filesystem>

#include "bench/bench.hpp"
#include "text/unicode.hpp"

namespace leafroute::bench {

void bench_python(const cli::Arguments& arguments) {
  constexpr std::size_t count = 10'000;
  const Warehouse leaf = make_warehouse({});
  const std::vector<Picks> orders = random_orders(leaf, count, 20);
  const harness::Scratch folder;
  std::string lines;
  for (const Picks& picks : orders) {
    for (const LocationId pick : picks) lines.append(leaf.location(pick).code).append(" ");
    lines += '\n';
  }
  harness::write_file(folder / "orders.txt", lines);

  Router router(leaf);
  const double ours = micros_per_route(router, orders);
  const auto package = std::filesystem::path(program_path()).parent_path().parent_path() / "python";
  const harness::Outcome outcome = harness::run_checked(
      folder, {"env", "PYTHONPATH=" + package.string(), arguments.text("--python"),
               std::string(LEAFROUTE_BENCH_SOURCE) + "/python_routing.py", "orders.txt",
               std::to_string(arguments.whole("--peer-orders", 1, count))});

  Table table{{"way", "micros", "over_cpp", "over_python", "ours_longer", "ours_shorter"},
              {{"C++", figure(ours, 2), {}, {}, {}, {}}}};
  std::optional<double> python;
  for (const std::string& line : split(outcome.out, '\n')) {
    const std::vector<std::string> cells = split(line, ',');
    if (cells.size() != 4) continue;
    const double micros = std::stod(cells[1]);
    python = python.value_or(micros);
    table.rows.push_back({cells[0], figure(micros, 2), figure(micros / ours, 2),
                          figure(micros / *python, 1), cells[2], cells[3]});
  }
  cli::Output(arguments).table(table);
}

}  // namespace leafroute::bench

#include "commands/shared.hpp"

#include <fmt/format.h>
#include <atomic>
#include <csignal>
#include "cli/remedies.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {

Options database_option() { return {{"DB", "", "The database file", "", Option::Times::required}}; }

Options wait_option() {
  return {{"--wait", "SECONDS", "How long to wait for another writer",
           shown(DatabaseOptions().wait_seconds)}};
}

DatabaseOptions database_options_of(const Arguments& arguments) {
  DatabaseOptions options{.on_warning = [](const Warning& warning) { warn(with_remedy(warning)); },
                          .parameters = arguments.json()};
  if (arguments.has("--wait")) options.wait_seconds = arguments.number("--wait");
  return options;
}

Database open_database(const Arguments& arguments) {
  return Database(arguments.text("DB"), database_options_of(arguments));
}

Options seed_option() {
  return {{"--seed", "S", "The seed of all random choices", shown(Control().seed)}};
}

Options search_options() {
  return seed_option() + Options{{"--threads", "N", "Threads to use (default: all cores)"}};
}

Control control_of(const Arguments& arguments) {
  Control control{.threads = arguments.count_if_given("--threads"), .progress = progress_line()};
  if (arguments.has("--seed")) control.seed = arguments.whole("--seed", 0, INT64_MAX);
  return control;
}

Control interruptible(Control control) {
  static std::atomic<bool> interrupted = false;
  std::signal(SIGINT, [](int) {
    interrupted = true;
    std::signal(SIGINT, SIG_DFL);
  });
  control.cancelled = [] { return interrupted.load(); };
  return control;
}

Options strategy_option(const std::string& help, const std::string& fallback) {
  Option option{"--strategy", "LIST", help, fallback, Option::Times::optional, strategy_names()};
  option.choices.emplace_back("all");
  return {option};
}

Options composite_orders_option() {
  return {{"--composite-orders", "N",
           "How many of those orders the slow composite strategy routes; its mean on the rest is "
           "estimated from optimal's",
           shown(Sampling().composite_orders)}};
}

Sampling sampling_of(const Arguments& arguments) {
  return {arguments.whole("--orders"), arguments.whole("--composite-orders")};
}

Options allocation_options() {
  return {{"--as-of", "DATE", "Leave out lots that expired before this day (default: today)"},
          {"--effort", "X", "Scales the work on each order's choice of bins and its proof",
           shown(AllocationOptions().effort)},
          {"--by-class", "", "Take every pick of a lower pick_class before any of a higher one"}};
}

AllocationOptions allocation_of(const Arguments& arguments) {
  return {arguments.text_if_given("--as-of"), arguments.number("--effort"),
          arguments.has("--by-class")};
}

void say_class_cost(const Output& output, const std::optional<Saving>& cost) {
  if (cost)
    output.say(
        fmt::format("Picking by class adds {} ({:.1f}%) to the shortest walks past the same bins.",
                    grouped(cost->distance, 1), cost->percent));
}

void append(Values& row, const std::optional<Saving>& saving) {
  row.push_back(saving ? rounded_value(saving->distance, 2) : Value());
  row.push_back(saving ? rounded_value(saving->percent, 1) : Value());
}

}  // namespace leafroute::cli

#include "commands/shared.hpp"

#include <algorithm>
#include <leafroute/router.hpp>

#include "base/limits.hpp"
#include "db/storage/order_queue.hpp"
#include "text/dates.hpp"
#include "text/escape.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {

Options database_option() { return {{"DB", "", "The database file", "", Option::Times::required}}; }

Options wait_option() {
  return {{"--wait", "SECONDS", "How long to wait for another writer", "30"}};
}

db::Run run_of(const Arguments& arguments) {
  db::Run run{.command = arguments.command(), .parameters = arguments.json(), .on_waiting = warn};
  if (arguments.takes("--seed")) run.seed = seed_of(arguments);
  if (arguments.takes("--wait")) run.wait_seconds = arguments.number("--wait");
  return run;
}

db::Catalogue open_to_read(const Arguments& arguments) {
  return db::Catalogue::read(arguments.text("DB"));
}

db::Catalogue open_to_write(const Arguments& arguments) {
  return db::Catalogue::write(arguments.text("DB"), run_of(arguments));
}

Options seed_option() { return {{"--seed", "S", "The seed of all random choices", "1"}}; }

Options search_options() {
  return seed_option() + Options{{"--threads", "N", "Threads to use (default: all cores)"}};
}

std::uint64_t seed_of(const Arguments& arguments) {
  return arguments.whole("--seed", 0, INT64_MAX);
}

std::size_t threads_of(const Arguments& arguments) {
  return arguments.has("--threads") ? arguments.whole("--threads", 1, limits::threads)
                                    : available_threads();
}

Options strategy_option(const std::string& help, const std::string& fallback) {
  Option option{"--strategy", "LIST", help, fallback, Option::Times::optional, strategy_names()};
  option.choices.emplace_back("all");
  return {option};
}

bool wants_all_strategies(const Arguments& arguments) {
  return std::ranges::count(arguments.list("--strategy"), "all") > 0;
}

std::vector<std::string> strategies_of(const Arguments& arguments) {
  const std::vector<std::string> known = strategy_names();
  std::vector<std::string> names;
  for (const std::string& name : arguments.list("--strategy")) {
    if (name != "all" && std::ranges::count(known, name) == 0) {
      throw UsageError(fmt::format("unknown strategy {}; choose from {}, or all", cited(name),
                                   fmt::join(known, ", ")));
    }
    if (std::ranges::count(names, name) == 0) names.push_back(name);
  }
  return wants_all_strategies(arguments) ? known : names;
}

Options composite_orders_option() {
  return {{"--composite-orders", "N",
           "Of those, how many composite routes; its mean is optimal's plus its excess on these",
           "32"}};
}

std::size_t composite_orders_of(const Arguments& arguments) {
  return arguments.whole("--composite-orders", 2);
}

Options allocation_options() {
  return {{"--as-of", "DATE", "Leave out lots that expired before this day (default: today)"},
          {"--effort", "X", "Scales the search among the bins of a SKU", "1"}};
}

AllocationSettings allocation_of(const Arguments& arguments, db::Catalogue& catalogue) {
  const Readings<Date> day = read_date(arguments.text("--as-of"));
  if (arguments.has("--as-of") && (day.ambiguous() || !day.either()))
    throw UsageError("--as-of must be a date, as in 2027-03-04");
  return {db::load_allocation_rule(catalogue), day.either().value_or(today()),
          arguments.positive("--effort"), seed_of(arguments), threads_of(arguments)};
}

void warn_of_shortages(std::size_t short_orders) {
  if (short_orders > 0)
    warn(fmt::format("{} short of stock; the view 'shortages' lists what is missing",
                     counted(short_orders, "order is", "orders are")));
}

}  // namespace leafroute::cli

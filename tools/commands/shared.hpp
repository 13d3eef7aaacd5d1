#pragma once

#include <fmt/format.h>

#include <leafroute/database.hpp>
#include <string>

#include "cli/output.hpp"
#include "commands/commands.hpp"
#include "stock/names.hpp"
#include "text/table_text.hpp"

/// Options that several commands have, each with the function that reads it.
namespace leafroute::cli {

/// A request's default, as help shows it.
template <class T>
std::string shown(const T& value) {
  return fmt::format("{}", value);
}
template <class T>
std::string shown(const std::vector<T>& values) {
  return fmt::format("{}", fmt::join(values, ","));
}

Options database_option();
Options wait_option();
DatabaseOptions database_options_of(const Arguments& arguments);
Database open_database(const Arguments& arguments);

/// --seed and --threads.
Options search_options();
Options seed_option();
Control control_of(const Arguments& arguments);
/// The first Ctrl-C then cancels. A second one ends the program, which then stores nothing.
Control interruptible(Control control);

Options strategy_option(const std::string& help, const std::string& fallback);

Options composite_orders_option();
Sampling sampling_of(const Arguments& arguments);

/// --as-of, --effort and --by-class.
Options allocation_options();
AllocationOptions allocation_of(const Arguments& arguments);

void say_class_cost(const Output& output, const std::optional<Saving>& cost);

/// The two cells of a saving: its distance and its percentage.
void append(Values& row, const std::optional<Saving>& saving);

}  // namespace leafroute::cli

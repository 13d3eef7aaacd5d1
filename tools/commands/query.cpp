#include <iostream>
#include "commands/shared.hpp"

namespace leafroute::cli {
namespace {

void run_query(const Arguments& arguments) {
  std::string text = arguments.text("SQL");
  if (text == "-") std::getline(std::cin, text, '\0');
  std::optional<TableWriter> writer;
  open_database(arguments).query(
      text,
      [&](const std::vector<std::string>& columns) { writer = Output(arguments).writer(columns); },
      [&](Values row) { writer->add(std::move(row)); });
  writer->finish();
}

}  // namespace

Command query_command() {
  const Options own = {
      {"SQL", "", "One statement; - is standard input", "", Option::Times::required}};
  return {"query",
          "Run SQL on the database, read-only",
          "Start with order_results, route_stops, allocations, shortages, inventory, order_lines "
          "and batch_results. "
          "SELECT name FROM sqlite_schema lists everything.",
          "leafroute query site.db 'SELECT * FROM order_results ORDER BY distance DESC LIMIT 5'",
          database_option() + own + format_options(),
          run_query};
}

}  // namespace leafroute::cli

#include <iostream>
#include <iterator>

#include "commands/shared.hpp"
#include "db/storage/user_query.hpp"

namespace leafroute::cli {
namespace {

void run_query(const Arguments& arguments) {
  std::string text = arguments.text("SQL");
  if (text == "-") std::getline(std::cin, text, '\0');
  db::Catalogue catalogue = open_to_read(arguments);
  db::Sql query = db::prepare_user_query(catalogue, text);
  TableWriter writer = Output(arguments).writer(query.columns());
  while (query.next()) writer.add(query.row());
  writer.finish();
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

#include "commands/shared.hpp"
#include "routing/exact/kernel.hpp"
#include "routing/exact/shared_program.hpp"
#include "routing/router_pool.hpp"
#include "text/table_text.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

std::string engine_note(const Warehouse& warehouse) {
  if (!exact::fits_budget(warehouse, RouterOptions().step_budget))
    return "search: the floor is too wide for the exact engine";
  const exact::Kernel kernel = exact::vector_kernel();
  return fmt::format("exact: {} ({})", counted(kernel.lanes, "lane"), kernel.name);
}

void run_info(const Arguments& arguments) {
  db::Catalogue catalogue = open_to_read(arguments);
  const Warehouse warehouse = db::load_warehouse(catalogue);
  Table info = db::summary(catalogue, "info");
  info.columns.insert(info.columns.end(), {"applicable_strategies", "engine"});
  info.rows[0].emplace_back(fmt::format("{}", fmt::join(applicable_strategies(warehouse), ",")));
  info.rows[0].emplace_back(engine_note(warehouse));

  const Output output(arguments);
  if (!output.for_people()) {
    output.table(info);
    return;
  }
  Table facts{{"fact", "value"}};
  for (const std::string& column : info.columns)
    facts.rows.push_back({column, readable_text(info.at(0, column))});
  output.table(facts);
}

}  // namespace

Command info_command() {
  return {"info",
          "Say what a database holds",
          "It also says whether this floor's routes come with proof, and on how many vector lanes.",
          "leafroute info site.db",
          database_option() + format_options(),
          run_info};
}

}  // namespace leafroute::cli

#include "commands/shared.hpp"
#include "db/storage/order_queue.hpp"
#include "db/storage/staleness.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

void run_allocate(const Arguments& arguments) {
  const auto rule = to_id<AllocationRule>(arguments.choice("--rule"));
  db::Catalogue catalogue = open_to_write(arguments);
  db::forget_allocations(catalogue);
  db::store_allocation_rule(catalogue, rule);
  db::OrderQueue queue(catalogue, db::load_warehouse(catalogue),
                       allocation_of(arguments, catalogue));
  const Progress progress = progress_line("Allocating");
  while (queue.next()) progress(queue.done(), queue.total());
  Table shortages = db::summary(catalogue, "shortages");
  catalogue.commit();

  const Output output(arguments);
  output.say(fmt::format("Allocated {} by {}.", counted(queue.total(), "order"),
                         arguments.text("--rule")));
  warn_of_shortages(queue.short_orders());
  if (!output.for_people()) output.table(shortages);
  shortages.rows.resize(std::min<std::size_t>(shortages.rows.size(), 10));
  output.aside("Most often short:", shortages);
}

}  // namespace

Command allocate_command() {
  const Options own = {{"--rule",
                        "RULE",
                        "What comes first",
                        "shortest-walk",
                        Option::Times::optional,
                        {allocation_rule_names.begin(), allocation_rule_names.end()}}};
  return {"allocate",
          "Choose the bins that each order is picked from",
          "It starts afresh and serves orders in the sequence in which they came. What is short is "
          "recorded, and the rest can "
          "still be routed. Orders that come later are allocated by the same rule when they are "
          "routed.",
          "leafroute allocate site.db --rule fefo",
          database_option() + own + allocation_options() + search_options() + format_options() +
              wait_option(),
          run_allocate};
}

}  // namespace leafroute::cli

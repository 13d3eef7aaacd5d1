#include <fmt/format.h>
#include "commands/shared.hpp"
#include "drawing/rows.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

constexpr std::size_t shortages_shown = 10;

void run_allocate(const Arguments& arguments) {
  const AllocateRequest request{to_id<AllocationRule>(arguments.choice("--rule")),
                                allocation_of(arguments)};
  const AllocateResult result = open_database(arguments).allocate(request, control_of(arguments));

  const Output output(arguments);
  output.say(fmt::format("Allocated {} by {}.", counted(result.orders, "order"),
                         arguments.text("--rule")));
  Table shortages = shortage_rows(result.shortages);
  if (!output.for_people()) output.table(shortages);
  shortages.rows.resize(std::min(shortages.rows.size(), shortages_shown));
  output.aside("Most often short:", shortages);
}

}  // namespace

Command allocate_command() {
  const Options own = {{"--rule",
                        "RULE",
                        "What comes first",
                        shown(allocation_rule_names[to_index(AllocateRequest().rule)]),
                        Option::Times::optional,
                        {allocation_rule_names.begin(), allocation_rule_names.end()}}};
  return {"allocate",
          "Choose the bins that each order is picked from",
          "It starts afresh and serves open orders by priority, and then as they came. What is "
          "short is "
          "recorded, and the rest can "
          "still be routed. Orders that come later are allocated by the same rule when they are "
          "routed.",
          "leafroute allocate site.db --rule fefo",
          database_option() + own + allocation_options() + search_options() + format_options() +
              wait_option(),
          run_allocate};
}

}  // namespace leafroute::cli

#include "base/fail.hpp"
#include "commands/shared.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

void run_validate(const Arguments& arguments) {
  ValidateRequest request{arguments.whole("--sample")};
  if (arguments.has("--all")) request.sample.reset();
  const ValidateResult result = open_database(arguments).validate(request, control_of(arguments));

  const Output output(arguments);
  output.table(output.for_people() ? result.side_by_side : result.equations);
  output.aside("The composite distance against the shortest path:", result.areas);
  if (result.failures > 0) {
    fail("{} off by more than {:g}",
         counted(result.failures, "corrected equation is", "corrected equations are"),
         result.tolerance);
  }
  output.say(fmt::format("\nEvery corrected equation matches the graph to {:g}, on {}.",
                         result.tolerance, counted(result.pairs, "pair")));
}

}  // namespace

Command validate_command() {
  const Options own = {{"--sample", "N", "Check all pairs among this many locations of each aisle",
                        shown(*ValidateRequest().sample)},
                       {"--all", "", "Check every pair of locations"}};
  return {"validate",
          "Check the paper's equations against the graph",
          "For a leaf warehouse. The results go to equation_checks and area_checks. The exit "
          "status is 1 if a corrected equation "
          "is off by more than 1e-6.",
          "leafroute validate leaf.db --all",
          database_option() + own + search_options() + format_options() + wait_option(),
          run_validate};
}

}  // namespace leafroute::cli

#include <algorithm>

#include "base/fail.hpp"
#include "commands/shared.hpp"
#include "db/storage/experiment_store.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

void run_validate(const Arguments& arguments) {
  leaf::ValidationSettings settings{.sample_per_aisle = arguments.whole("--sample", 2),
                                    .seed = seed_of(arguments),
                                    .threads = threads_of(arguments),
                                    .progress = progress_line("Validating")};
  if (arguments.has("--all")) settings.sample_per_aisle.reset();
  db::Catalogue catalogue = open_to_write(arguments);
  const Layout layout = db::load_layout(catalogue);
  if (layout.name != "leaf")
    fail("the paper's equations describe the leaf layout, and this warehouse is {}", layout.name);
  // The stored graph is the one to check, unless the user's own bins or end point have changed it.
  const Warehouse stored = db::load_warehouse(catalogue);
  const Warehouse warehouse = stored.plan().leg_model ? stored : make_warehouse(layout);
  const leaf::Validation validation =
      leaf::validate(warehouse, leaf::parameters_of(layout), settings);
  db::store_validation(catalogue, warehouse, validation);
  const Output output(arguments);
  const Table equations =
      db::summary(catalogue, output.for_people() ? "equations_side_by_side" : "equations");
  const Table areas = db::summary(catalogue, "areas");
  catalogue.commit();

  output.table(equations);
  output.aside("The composite distance against the shortest path:", areas);
  const auto failures = static_cast<std::size_t>(
      std::ranges::count_if(validation.equations, &leaf::EquationCheck::failed));
  if (failures > 0)
    fail("{} off by more than {:g}",
         counted(failures, "corrected equation is", "corrected equations are"),
         leaf::equation_tolerance);
  std::size_t pairs = 0;
  for (const leaf::AreaCheck& check : validation.areas)
    pairs += static_cast<std::size_t>(check.pairs);
  output.say(fmt::format("\nEvery corrected equation matches the graph to {:g}, on {}.",
                         leaf::equation_tolerance, counted(pairs, "pair")));
}

}  // namespace

Command validate_command() {
  const Options own = {
      {"--sample", "N", "Check all pairs among this many locations of each aisle", "12"},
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

#include <leafroute/router.hpp>

#include "commands/reading.hpp"
#include "commands/shared.hpp"
#include "importing/imports.hpp"
#include "layouts/bin_placer.hpp"
#include "layouts/layouts.hpp"
#include "routing/exact/shared_program.hpp"
#include "routing/search/bounded_search.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

// Those that only some layouts read.
Options layout_options() {
  return {
      {"--aisle-angle", "DEGREES",
       "Of the picking aisles (leaf 32.33, chevron 45, butterfly 24.47)"},
      {"--diagonal-angle", "DEGREES",
       "Of the diagonal cross aisles (leaf 57.67, butterfly 45, others into the corner)"},
      {"--upper-aisle-angle", "DEGREES", "Butterfly: of the aisles above the diagonal (65.53)"},
      {"--aisles", "N", "Rectangular: picking aisles (default: as many as fit)"},
      {"--cross-aisles", "N", "Rectangular: cross aisles, with the front and the back one", "2"},
      {"--bays", "N", "Rectangular: bays along one side of an aisle (default: as many as fit)"},
      {"--levels", "N", "Rectangular: bins above one another", "1"},
      {"--bay-width", "X", "Rectangular: along the aisle (default: half the shelf width)"},
      {"--cross-aisle-width", "X", "Rectangular: of each cross aisle (default: the aisle width)"},
      {"--code-pattern", "TEXT", "Rectangular: how bins are named",
       RectangularOptions().code_pattern},
      {"--io-aisle", "N", "Rectangular: put the I/O point at the front of this aisle"},
      {"--io", "X,Y", "Rectangular and custom: the I/O point"},
      {"--segments", "FILE", "Custom: the aisles' centre lines, as x1, y1, x2, y2[, kind]"},
      {"--tolerance", "X", "Custom: join lines that come this close", "0.1"}};
}

Layout layout_of(const Arguments& arguments) {
  Layout layout{
      .name = layout_names()[arguments.choice("--layout")],
      .dimensions = {arguments.number("--half-length"), arguments.number("--depth"),
                     arguments.number("--aisle-width"), arguments.number("--shelf-width")},
      .aisle_angle = arguments.number_if_given("--aisle-angle"),
      .diagonal_angle = arguments.number_if_given("--diagonal-angle"),
      .upper_aisle_angle = arguments.number_if_given("--upper-aisle-angle"),
      .rectangular = {.aisles = arguments.whole_if_given("--aisles"),
                      .cross_aisles = static_cast<int>(arguments.whole("--cross-aisles")),
                      .bays = arguments.whole_if_given("--bays"),
                      .levels = static_cast<int>(arguments.whole("--levels")),
                      .bay_width = arguments.number_if_given("--bay-width"),
                      .cross_aisle_width = arguments.number_if_given("--cross-aisle-width"),
                      .io_aisle = arguments.whole_if_given("--io-aisle"),
                      .code_pattern = arguments.text("--code-pattern")},
      .tolerance = arguments.number("--tolerance")};
  if (arguments.has("--io")) layout.io = arguments.point("--io");
  if (arguments.has("--end")) layout.end = arguments.point("--end");
  for (const Option& option : layout_options()) {
    if (arguments.has(option.name) && !layout_takes(layout.name, option.name.substr(2))) {
      throw UsageError(fmt::format("{} has no meaning for the {} layout; see --layout", option.name,
                                   layout.name));
    }
  }
  if (layout_takes(layout.name, "segments") && (!arguments.has("--segments") || !layout.io)) {
    throw UsageError("the custom layout needs --segments FILE and --io X,Y");
  }
  return layout;
}

void run_init(const Arguments& arguments) {
  const Output output(arguments);
  Layout layout = layout_of(arguments);
  if (arguments.has("--segments")) {
    TableReader reader(arguments.text("--segments"), "segments", read_options_of(arguments));
    describe_columns(output, reader);
    layout.lines = read_segments(reader);
    describe_rows(output, reader);
  }
  const Warehouse warehouse = make_warehouse(layout);
  const std::string path = arguments.text("DB");
  db::Catalogue::create(path, run_of(arguments), [&](db::Catalogue& catalogue) {
    db::store_warehouse(catalogue, layout, warehouse);
  });

  output.say(fmt::format("Created {}: a {} warehouse with {}, {} and {}.", path, layout.name,
                         counted(warehouse.locations().size(), "location"),
                         counted(warehouse.segments().size(), "segment"),
                         counted(warehouse.nodes().size(), "junction")));
  if (warehouse.locations().empty()) {
    for (const std::string& note : near_misses(warehouse)) warn(note + "; see --tolerance");
    output.say(fmt::format("Next, add its bins: leafroute import {} locations FILE", path));
    return;
  }
  output.say(fmt::format("Its codes look like {} and {}.", warehouse.locations().front().code,
                         warehouse.locations().back().code));
  if (!exact::fits_budget(warehouse, RouterOptions().step_budget)) {
    warn(
        fmt::format("this floor is too wide for the exact engine: routes of more than {} stops "
                    "will come from search, with a lower bound",
                    BoundedSearch::most_exact_stops));
  }
}

}  // namespace

Command init_command() {
  const Options general = {
      {"--layout", "NAME", "The floor plan", "leaf", Option::Times::optional, layout_names()},
      {"--half-length", "X", "Half the length of the storage area", "100"},
      {"--depth", "X", "The depth of the storage area", "100"},
      {"--aisle-width", "X", "The width of an aisle", "2"},
      {"--shelf-width", "X", "The width of two rows of bins, back to back", "2"},
      {"--end", "X,Y", "Finish walks at a packing station here"}};
  return {"init",
          "Create a database with a warehouse in it",
          "With no options it is the leaf warehouse of the paper. An existing file is never "
          "overwritten.",
          "leafroute init site.db --layout rectangular --aisles 12 --bays 30 --levels 3",
          database_option() + general + layout_options() + reading_options(),
          run_init};
}

}  // namespace leafroute::cli

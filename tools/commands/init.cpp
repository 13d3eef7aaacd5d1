#include <fmt/format.h>
#include "cli/remedies.hpp"
#include "commands/reading.hpp"
#include "commands/shared.hpp"
#include "layouts/layouts.hpp"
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
      {"--cross-aisles", "N", "Rectangular: cross aisles, with the front and the back one",
       shown(RectangularOptions().cross_aisles)},
      {"--bays", "N", "Rectangular: bays along one side of an aisle (default: as many as fit)"},
      {"--levels", "N", "Rectangular: bins above one another", shown(RectangularOptions().levels)},
      {"--bay-width", "X", "Rectangular: along the aisle (default: half the shelf width)"},
      {"--cross-aisle-width", "X", "Rectangular: of each cross aisle (default: the aisle width)"},
      {"--code-pattern", "TEXT",
       "Rectangular: how bins are named. With --bins: how their codes are read",
       RectangularOptions().code_pattern},
      {"--io-aisle", "N", "Rectangular: put the I/O point at the front of this aisle"},
      {"--one-way",
       "HOW",
       "Rectangular: aisles are walked one way only",
       "",
       Option::Times::optional,
       {"alternate"}},
      {"--io", "X,Y", "Rectangular and custom: the I/O point"},
      {"--segments", "FILE", "Custom: the aisles' centre lines, as x1, y1, x2, y2 and more"},
      {"--tolerance", "X", "Custom: join lines that come this close", shown(Layout().tolerance)},
      {"--bins", "FILE",
       "Make straight aisles from the bin codes in any table, such as a stock export"},
      {"--sides",
       "HOW",
       "With --bins: odd bays face even ones, or all are on one side",
       "alternate",
       Option::Times::optional,
       {"alternate", "one"}},
      {"--map", "FILE",
       "Map: a spreadsheet with a bin's code, # for a wall, IO or nothing in each cell"},
      {"--cell", "X", "Map: the width of a cell", shown(CreateRequest().cell)}};
}

std::vector<std::string> layout_choices() {
  std::vector<std::string> names = layout_names();
  names.emplace_back("map");
  return names;
}

std::string layout_name(const Arguments& arguments) {
  if (!arguments.has("--layout") && arguments.has("--bins")) return "rectangular";
  if (!arguments.has("--layout") && arguments.has("--map")) return "map";
  return layout_choices()[arguments.choice("--layout")];
}

bool applies(const Arguments& arguments, const std::string& layout, const std::string& option) {
  if (layout == "map") return option == "map" || option == "cell";
  if (layout == "rectangular" && arguments.has("--bins"))
    return option == "bins" || option == "sides" ||
           (option != "levels" && layout_takes(layout, option));
  return layout_takes(layout, option);
}

Layout layout_of(const Arguments& arguments) {
  Layout layout{
      .name = layout_name(arguments),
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
                      .code_pattern = arguments.text("--code-pattern"),
                      .one_way = arguments.has("--one-way") && arguments.choice("--one-way") == 0},
      .tolerance = arguments.number("--tolerance")};
  if (arguments.has("--io")) layout.io = arguments.point("--io");
  if (arguments.has("--end")) layout.end = arguments.point("--end");
  for (const Option& option : layout_options()) {
    if (arguments.has(option.name) && !applies(arguments, layout.name, option.name.substr(2))) {
      throw UsageError(fmt::format("{} has no meaning for the {} layout; see --layout", option.name,
                                   layout.name));
    }
  }
  if (layout.name == "map" && !arguments.has("--map"))
    throw UsageError("the map layout needs --map FILE");
  if (layout.name == "custom" && (!arguments.has("--segments") || !layout.io)) {
    throw UsageError("the custom layout needs --segments FILE and --io X,Y");
  }
  return layout;
}

void run_init(const Arguments& arguments) {
  CreateRequest request{layout_of(arguments)};
  if (arguments.has("--segments")) request.segments = table_file_of(arguments, "--segments");
  if (arguments.has("--bins")) request.bins = table_file_of(arguments, "--bins");
  if (arguments.has("--map")) request.map = table_file_of(arguments, "--map");
  request.code_pattern = arguments.text_if_given("--code-pattern").value_or("");
  request.alternating_sides = arguments.choice("--sides") == 0;
  request.cell = arguments.number("--cell");
  const std::string path = arguments.text("DB");
  const CreateResult result = Database::create(path, request, database_options_of(arguments));

  const Output output(arguments);
  const Warehouse& warehouse = result.warehouse;
  describe_rows(output, result.rows);
  if (request.segments || request.bins) save_profile(arguments, result.reading);
  Table assumed{{"assumed", "option"}};
  for (const auto& [text, setting] : result.assumptions)
    assumed.rows.push_back({text, setting.name.empty() ? "" : flags({setting}, "")});
  output.aside("Compare these with your floor, and look at it with 'leafroute draw':", assumed);
  output.say(fmt::format("Created {}: a {} warehouse with {}, {} and {}.", path,
                         request.layout.name, counted(warehouse.locations().size(), "location"),
                         counted(warehouse.segments().size(), "segment"),
                         counted(warehouse.nodes().size(), "junction")));
  if (warehouse.locations().empty()) {
    output.say(fmt::format("Next, add its bins: leafroute import {} locations FILE", path));
    return;
  }
  output.say(fmt::format("Its codes look like {} and {}.", warehouse.locations().front().code,
                         warehouse.locations().back().code));
}

}  // namespace

Command init_command() {
  const Dimensions usual;
  const Options general = {
      {"--layout", "NAME", "The floor plan", "leaf", Option::Times::optional, layout_choices()},
      {"--half-length", "X", "Half the length of the storage area", shown(usual.half_length)},
      {"--depth", "X", "The depth of the storage area", shown(usual.depth)},
      {"--aisle-width", "X", "The width of an aisle", shown(usual.aisle_width)},
      {"--shelf-width", "X", "The width of two rows of bins, back to back",
       shown(usual.shelf_width)},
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

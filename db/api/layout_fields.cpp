#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/fail.hpp"
#include "db/api/shared_fields.hpp"
#include "layouts/layouts.hpp"

namespace leafroute::api {
namespace {

Binding lines_of(Layout& layout) {
  return {{Type::Kind::any}, [&layout](const std::string& name, const Datum& given) {
            constexpr auto kinds = std::to_array<std::string_view>({"pick", "cross"});
            for (const Datum& item : items_of(given)) {
              if (item.as<Record>() == nullptr) refuse_type(name, "a list of aisle lines", item);
              AisleLine& line = layout.lines.emplace_back();
              read_fields({Field("start", line.from).required(), Field("end", line.to).required(),
                           Field("kind", one_of(line.kind, kinds)), Field("one_way", line.one_way),
                           Field("from_floor", line.from_floor), Field("to_floor", line.to_floor),
                           Field("length", line.length)},
                          item.as<Record>()->members, "an aisle line");
            }
          }};
}

// "alternate", which is the only way so far, or true or false.
Binding one_way_of(bool& member) {
  Binding binding = one_of({"alternate"}, [&member](std::size_t /*place*/) { member = true; });
  binding.type = {Type::Kind::any};
  binding.set = [&member, by_word = binding.set](const std::string& name, const Datum& given) {
    if (given.as<std::string>() != nullptr) {
      by_word(name, given);
    } else {
      member = given.as<bool>() != nullptr ? *given.as<bool>() : value_of<int>(name, given) != 0;
    }
  };
  return binding;
}

}  // namespace

Fields layout_fields(Layout& layout) {
  Dimensions& size = layout.dimensions;
  RectangularOptions& grid = layout.rectangular;
  std::vector<std::string> names = layout_names();
  names.emplace_back("map");
  return {
      Field("layout", layout.name, "NAME", "The floor plan").suggests(names),
      Field("half_length", size.half_length, "X", "Half the length of the storage area"),
      Field("depth", size.depth, "X", "The depth of the storage area"),
      Field("aisle_width", size.aisle_width, "X", "The width of an aisle"),
      Field("shelf_width", size.shelf_width, "X", "The width of two rows of bins, back to back"),
      Field("end", layout.end, "X,Y", "Finish walks at a packing station here"),
      Field("aisle_angle", layout.aisle_angle, "DEGREES",
            "Of the picking aisles (leaf 32.33, chevron 45, butterfly 24.47)"),
      Field("diagonal_angle", layout.diagonal_angle, "DEGREES",
            "Of the diagonal cross aisles (leaf 57.67, butterfly 45, others into the corner)"),
      Field("upper_aisle_angle", layout.upper_aisle_angle, "DEGREES",
            "Butterfly: of the aisles above the diagonal (65.53)"),
      Field("aisles", grid.aisles, "N", "Rectangular: picking aisles (default: as many as fit)"),
      Field("cross_aisles", grid.cross_aisles, "N",
            "Rectangular: cross aisles, with the front and the back one"),
      Field("bays", grid.bays, "N",
            "Rectangular: bays along one side of an aisle (default: as many as fit)"),
      Field("levels", grid.levels, "N", "Rectangular: bins above one another"),
      Field("bay_width", grid.bay_width, "X",
            "Rectangular: along the aisle (default: half the shelf width)"),
      Field("cross_aisle_width", grid.cross_aisle_width, "X",
            "Rectangular: of each cross aisle (default: the aisle width)"),
      Field("code_pattern", grid.code_pattern, "TEXT",
            "Rectangular: how bins are named. From bins: how their codes are read, which is worked "
            "out unless this is given"),
      Field("io_aisle", grid.io_aisle, "N",
            "Rectangular: put the I/O point at the front of this aisle"),
      Field("one_way", one_way_of(grid.one_way), "HOW",
            "Rectangular: aisles are walked one way only"),
      Field("io", layout.io, "X,Y", "Rectangular and custom: the I/O point"),
      Field("lines", lines_of(layout), "",
            "Custom: the aisles as objects, each with a start and an end, in place of segments")
          .option(""),
      Field("tolerance", layout.tolerance, "X", "Custom: join lines that come this close")};
}

Fields map_fields(CreateRequest& request) {
  return {Field("map", request.map, "FILE",
                "Map: a spreadsheet with a bin's code, # for a wall, IO or nothing in each cell"),
          Field("cell", request.cell, "X", "Map: the width of a cell"),
          Field("io_cell", request.io_cell, "CELL",
                "Map: where walks start, as B7 or by its text, if no cell says IO"),
          Field("shading",
                one_of({"wall", "floor"},
                       [&request](std::size_t place) { request.shading_is_wall = place == 0; }),
                "WHAT",
                "Map: what a shaded cell without text is (default: a wall, unless that cuts "
                "bins off)"),
          Field("racks", request.racks, "SYMBOLS",
                "Map without codes: what a rack's cells say. Each is a bin, named like B7"),
          Field("ways", request.ways, "SYMBOLS",
                "Map without codes: what else is floor, beside what the start's cell says")};
}

void refuse_meaningless(const Keys& keys, const std::string& layout) {
  const std::vector<std::string> known = layout_names();
  if (layout != "map" && std::ranges::count(known, layout) == 0) {
    throw Error(
        ErrorCode::invalid_request,
        fmt::format("layout must be one of {}, map, not '{}'", fmt::join(known, ", "), layout),
        {{"layout"}});
  }
  CreateRequest any;
  const Fields of_maps = map_fields(any);
  const bool coded = layout == "rectangular" && keys.contains("bins");
  for (const std::string& key : keys) {
    std::string setting = key == "lines" ? "segments" : key;
    std::ranges::replace(setting, '_', '-');
    const auto takes_it = [&](const std::string& name) { return layout_takes(name, setting); };
    bool applies = std::ranges::none_of(known, takes_it) || (layout != "map" && takes_it(layout));
    if (std::ranges::count(of_maps, key, &Field::name) > 0) applies = layout == "map";
    if (key == "bins" || key == "sides") applies = coded;
    if (key == "levels" && coded) applies = false;
    if (!applies)
      refuse_setting(key == "lines" ? key : setting,
                     fmt::format("has no meaning for the {} layout", layout));
  }
}

}  // namespace leafroute::api

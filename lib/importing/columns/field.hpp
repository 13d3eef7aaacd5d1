#pragma once

#include <array>
#include <cstdint>
#include <leafroute/ids.hpp>
#include <string_view>

namespace leafroute {

/// What a column can stand for.
enum class Field : std::uint8_t {
  order,
  sku,
  location,
  quantity,
  reserved,
  unit_factor,
  lot,
  expiry,
  received,
  pickable,
  weight,
  reserve,
  priority,
  due,
  date,
  name,
  status,
  site,
  x,
  y,
  x1,
  y1,
  x2,
  y2,
  kind,
  direction,
  floor1,
  floor2,
  length,
  floor,
  level,
  zone,
  pick_class,
  pick_x,
  pick_y,
  closed,
  volume,
  width,
  height,
  end_x,
  end_y,
  group,
  barcode
};

inline constexpr auto field_names = std::to_array<std::string_view>(
    {"order",  "sku",      "location", "quantity", "reserved",   "unit_factor", "lot",
     "expiry", "received", "pickable", "weight",   "reserve",    "priority",    "due",
     "date",   "name",     "status",   "site",     "x",          "y",           "x1",
     "y1",     "x2",       "y2",       "kind",     "direction",  "floor1",      "floor2",
     "length", "floor",    "level",    "zone",     "pick_class", "pick_x",      "pick_y",
     "closed", "volume",   "width",    "height",   "end_x",      "end_y",       "group",
     "barcode"});
inline constexpr std::size_t field_count = field_names.size();

/// Those that belong to an order as a whole, which some files give on its first row alone.
inline constexpr std::array order_fields = {Field::order,    Field::status, Field::site,
                                            Field::priority, Field::due,    Field::date,
                                            Field::group};

inline std::string_view field_name(Field field) { return field_names[to_index(field)]; }

inline bool is_date(Field field) {
  return field == Field::expiry || field == Field::received || field == Field::due ||
         field == Field::date;
}

inline bool is_numeric(Field field) {
  return field == Field::quantity || field == Field::reserved || field == Field::unit_factor ||
         field == Field::weight || (field >= Field::x && field <= Field::y2);
}

}  // namespace leafroute

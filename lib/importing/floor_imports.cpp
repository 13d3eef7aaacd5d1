#include <fmt/format.h>

#include "base/limits.hpp"
#include "base/string_map.hpp"
#include "importing/imports.hpp"
#include "layouts/bin_placer.hpp"
#include "text/unicode.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute {
namespace {

Point point_in(Record& record, Field x, Field y) {
  const auto coordinate = [&](Field field) {
    const double value = record.required_number(field);
    if (std::abs(value) > limits::coordinate)
      record.refuse(field, fmt::format("is beyond the limit of {:g}", limits::coordinate));
    return value;
  };
  return {coordinate(x), coordinate(y)};
}

}  // namespace

std::vector<AisleLine> read_segments(TableReader& reader) {
  std::vector<AisleLine> lines;
  reader.read({[&](Record& record) {
    const std::string kind = lower_case(record.text(Field::kind));
    if (!kind.empty() && kind != "pick" && kind != "cross")
      record.refuse(Field::kind, "is neither pick nor cross");
    const AisleLine line{point_in(record, Field::x1, Field::y1),
                         point_in(record, Field::x2, Field::y2),
                         kind == "cross" ? SegmentKind::cross : SegmentKind::pick};
    if (line.from == line.to)
      throw BadRow(fmt::format("the line starts and ends at ({:g}, {:g})", line.to.x, line.to.y));
    lines.push_back(line);
  }});
  return lines;
}

std::vector<Bin> read_bins(TableReader& reader, const Warehouse& warehouse, double reach) {
  const BinPlacer placer(warehouse);
  std::vector<Bin> bins;
  StringMap<Point> seen;
  reader.read({[&](Record& record) {
    Bin bin{std::string(record.required_code(Field::location)),
            point_in(record, Field::x, Field::y)};
    const Location served = placer.place(bin);
    const double away = distance(bin.centre, warehouse.point_on(served.segment, served.position));
    if (away > reach) {
      record.refuse(
          Field::location,
          fmt::format("at ({:g}, {:g}) is {:.4g} from the nearest picking aisle; check it, or "
                      "allow a max-distance above {:.4g}",
                      bin.centre.x, bin.centre.y, away, reach));
    }
    const auto [earlier, added] = seen.emplace(bin.code, bin.centre);
    if (added) {
      bins.push_back(std::move(bin));
    } else if (earlier->second == bin.centre) {
      reader.pass_over("repeated");
    } else {
      record.refuse(Field::location, fmt::format("already stands at ({:g}, {:g})",
                                                 earlier->second.x, earlier->second.y));
    }
  }});
  return bins;
}

}  // namespace leafroute

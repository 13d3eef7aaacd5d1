#include "layouts/region.hpp"

#include "warehouse/geometry.hpp"

namespace leafroute {
namespace {

// Rows that fit exactly must not be lost to rounding.
constexpr double slack = 1e-9;

struct Interval {
  double begin = -HUGE_VAL;
  double end = HUGE_VAL;
};

// Narrows an interval of the line through `point` to the storage, or to the aisles around it.
Interval clip(Interval interval, const Region& region, Point point, bool to_centre_lines) {
  for (const Edge& edge : region.edges) {
    const double inside =
        dot(point - edge.through, edge.inward) + (to_centre_lines ? edge.clearance : 0);
    const double rate = dot(region.along, edge.inward);
    if (rate > slack) {
      interval.begin = std::max(interval.begin, -inside / rate);
    } else if (rate < -slack) {
      interval.end = std::min(interval.end, -inside / rate);
    } else if (inside < (to_centre_lines ? 1e-6 : -slack)) {
      return {0, 0};
    }
  }
  return interval;
}

void pack_row(const Region& region, Point axis, bool on_left, FilledAisle& aisle) {
  const Point side = (on_left ? 1.0 : -1.0) * left_of(region.along);
  const double face = region.aisle_width / 2;
  const double back = face + region.shelf_width / 2;
  const Interval row =
      clip(clip({}, region, axis + face * side, false), region, axis + back * side, false);
  for (int number = 1; number <= (row.end - row.begin) / region.bin_width + slack; ++number) {
    const Point beside = axis + (row.begin + (number - 0.5) * region.bin_width) * region.along;
    aisle.bins.push_back({on_left, number, beside, beside + (face + back) / 2 * side});
  }
}

}  // namespace

std::vector<FilledAisle> fill(const Region& region) {
  std::vector<FilledAisle> aisles;
  for (int x = 1; !region.aisles || x <= *region.aisles; ++x) {
    const double offset = (x - 0.5) * (region.aisle_width + region.shelf_width);
    const Point axis = region.origin + offset * region.across;
    const Interval line = clip({}, region, axis, true);
    if (line.end <= line.begin) break;
    FilledAisle aisle{axis + line.begin * region.along, axis + line.end * region.along};
    pack_row(region, axis, true, aisle);
    pack_row(region, axis, false, aisle);
    if (aisle.bins.empty() && !region.aisles) break;
    aisles.push_back(std::move(aisle));
  }
  return aisles;
}

}  // namespace leafroute

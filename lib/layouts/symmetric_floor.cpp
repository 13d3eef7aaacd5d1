#include "layouts/symmetric_floor.hpp"

#include "base/fail.hpp"
#include "layouts/layouts.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute {
namespace {

Point meeting_point(const Edge& a, const Edge& b) {
  const Point along = left_of(a.inward);
  return a.through + (dot(b.through - a.through, b.inward) / dot(along, b.inward)) * along;
}

// The paper's y: 0 on the upper side of an aisle, or on the right of an upright one as drawn.
int side_number(bool on_left, bool upright, bool mirror) {
  return (upright ? on_left != mirror : !on_left) ? 1 : 0;
}

}  // namespace

SymmetricFloor::SymmetricFloor(const Layout& layout)
    : half_aisle_(layout.dimensions.aisle_width / 2) {
  const Dimensions& size = layout.dimensions;
  require_capacity(8 * size.half_length * size.depth /
                       ((size.aisle_width + size.shelf_width) * size.shelf_width),
                   "reduce half-length and depth, or raise shelf-width");
  draft_.dimensions = size;
  draft_.io = {0, -2 * half_aisle_};
  draft_.add_cross_aisle(draft_.io, {0, -half_aisle_}, 0);
}

Region SymmetricFloor::half() const {
  const Dimensions& size = draft_.dimensions;
  return {.edges = {{{0, 0}, {0, 1}, half_aisle_},
                    {{size.half_length, 0}, {-1, 0}, half_aisle_},
                    {{0, size.depth}, {0, -1}, half_aisle_}},
          .origin = {0, 0},
          .along = {0, 1},
          .across = {1, 0},
          .aisle_width = size.aisle_width,
          .shelf_width = size.shelf_width,
          .bin_width = size.shelf_width / 2};
}

Edge SymmetricFloor::above(Ray ray) {
  const Point inward = left_of(heading(ray.degrees));
  return {ray.clearance * inward, inward, ray.clearance};
}

Edge SymmetricFloor::below(Ray ray) {
  const Point inward = -1 * left_of(heading(ray.degrees));
  return {ray.clearance * inward, inward, ray.clearance};
}

void SymmetricFloor::add_sector(Ray low, Ray high, double aisle_degrees,
                                const std::string& parameter) {
  Region region = half();
  if (low.clearance > 0) region.edges.push_back(above(low));
  if (high.clearance > 0) region.edges.push_back(below(high));
  region.origin = meeting_point(above(low), below(high));
  region.along = heading(aisle_degrees);
  for (const bool lower : {true, false}) {
    if (aisle_degrees == (lower ? low : high).degrees) continue;
    region.across = (lower ? -1.0 : 1.0) * left_of(region.along);
    areas_.push_back({fill(region), lower});
    if (areas_.back().aisles.empty()) {
      fail(
          "no location fits between {:g} and {:g} degrees: change {}, enlarge half-length and "
          "depth, or reduce aisle-width and shelf-width",
          lower ? low.degrees : aisle_degrees, lower ? aisle_degrees : high.degrees, parameter);
    }
  }
}

void SymmetricFloor::add_ray(double degrees) {
  const Point along = heading(degrees);
  double length = (draft_.dimensions.depth + half_aisle_) / along.y;
  if (along.x > 0)
    length = std::min(length, (draft_.dimensions.half_length + half_aisle_) / along.x);
  draft_.add_cross_aisle({0, 0}, length * along, 0);
  if (along.x > 0) draft_.add_cross_aisle({0, 0}, mirrored(length * along), 0);
}

void SymmetricFloor::add_area(const std::vector<FilledAisle>& aisles, const Place& place) {
  for (const bool mirror : {true, false}) {
    const auto drawn = [&](Point point) { return mirror ? mirrored(point) : point; };
    const int area = mirror ? place.left : place.areas + 1 - place.left;
    Point sum;
    double bins = 0;
    int x = 0;
    for (const FilledAisle& aisle : aisles) {
      const int sweep = place.first_aisle + x++ * place.step;
      DraftLine line{{drawn(aisle.inner), drawn(aisle.outer)},
                     {.aisle = mirror ? place.aisles - 1 - sweep : sweep, .block = place.block}};
      for (const FilledAisle::Bin& bin : aisle.bins) {
        const int y = side_number(bin.on_left, aisle.inner.x == aisle.outer.x, mirror);
        line.bins.push_back({fmt::format("{}-{}-{}-{}", area, x, y, bin.number),
                             drawn(bin.served_from), drawn(bin.centre)});
        sum = sum + drawn(bin.centre);
        ++bins;
      }
      draft_.lines.push_back(std::move(line));
    }
    if (bins > 0) draft_.areas.push_back({fmt::format("S{}", area), (1 / bins) * sum});
  }
}

Draft SymmetricFloor::finish() {
  const double h = half_aisle_;
  const Point corner{draft_.dimensions.half_length + h, -h};
  const Point back{corner.x, draft_.dimensions.depth + h};
  draft_.add_cross_aisle({0, -h}, {0, 0}, 0);
  draft_.add_cross_aisle(mirrored(corner), corner, 0);
  draft_.add_cross_aisle(mirrored(corner), mirrored(back), 1);
  draft_.add_cross_aisle(mirrored(back), back, 1);
  draft_.add_cross_aisle(corner, back, 1);

  int total = 0;
  for (const Area& area : areas_) total += 2 * static_cast<int>(area.aisles.size());
  int left = 0;
  int end = total;
  for (const Area& area : areas_) {
    const int count = static_cast<int>(area.aisles.size());
    add_area(area.aisles, {.left = ++left,
                           .areas = 2 * static_cast<int>(areas_.size()),
                           .aisles = total,
                           .first_aisle = area.ascending ? end - count : end - 1,
                           .step = area.ascending ? 1 : -1,
                           .block = 0});
    end -= count;
  }
  return std::move(draft_);
}

void require_angle(const std::string& parameter, double degrees, double low, double high) {
  if (degrees > low && degrees < high) return;
  fail("{} is {:g} degrees; it must be above {:g} and below {:g}", parameter, degrees, low, high);
}

double corner_angle(const Dimensions& dimensions) {
  const double h = dimensions.aisle_width / 2;
  return std::atan2(dimensions.depth + h, dimensions.half_length + h) / radians(1);
}

}  // namespace leafroute

#include "drawing/label_placer.hpp"

#include "warehouse/geometry.hpp"

namespace leafroute {
namespace {

constexpr double cell_pixels = 3;
constexpr float line_cost = 12;
constexpr float label_cost = 1000;

std::size_t cell_of(double pixels, double limit) {
  return static_cast<std::size_t>(std::clamp(pixels, 0.0, limit) / cell_pixels);
}

}  // namespace

LabelPlacer::LabelPlacer(Point size)
    : size_(size),
      columns_(cell_of(size.x, size.x) + 1),
      cost_(columns_ * (cell_of(size.y, size.y) + 1)) {}

template <class Visit>
void LabelPlacer::for_each_cell(Point centre, Point size, Visit visit) {
  const Point low = centre - 0.5 * size;
  const Point high = centre + 0.5 * size;
  for (std::size_t row = cell_of(low.y, size_.y); row <= cell_of(high.y, size_.y); ++row) {
    for (std::size_t column = cell_of(low.x, size_.x); column <= cell_of(high.x, size_.x);
         ++column) {
      visit(cost_[row * columns_ + column]);
    }
  }
}

void LabelPlacer::avoid_line(std::span<const Point> points) {
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Point step = cell_pixels * heading(points[i - 1], points[i]);
    const auto steps = static_cast<int>(distance(points[i - 1], points[i]) / cell_pixels);
    for (int n = 0; n <= steps; ++n) {
      for_each_cell(points[i - 1] + n * step, {2, 2},
                    [](float& cost) { cost = std::max(cost, line_cost); });
    }
  }
}

void LabelPlacer::avoid_box(Point centre, Point size) {
  for_each_cell(centre, size, [](float& cost) { cost = label_cost; });
}

Point LabelPlacer::place(Point near, Point size, double away) {
  constexpr int rings = 24;
  constexpr int directions = 16;
  Point best = near;
  double least = HUGE_VAL;
  for (int ring = 0; ring < rings; ++ring) {
    const double farther = 4.0 * ring;
    for (int direction = 0; direction < directions && farther < least; ++direction) {
      const Point centre = near + (away + farther) * heading(90 + 360.0 * direction / directions);
      const Point room = size_ - centre;
      if (std::min(centre.x, room.x) < size.x / 2 + 1 ||
          std::min(centre.y, room.y) < size.y / 2 + 1)
        continue;
      double cost = farther;
      for_each_cell(centre, size, [&](float covered) { cost += covered; });
      if (cost >= least) continue;
      least = cost;
      best = centre;
    }
  }
  avoid_box(best, size);
  return best;
}

}  // namespace leafroute

#pragma once

#include <array>
#include <leafroute/warehouse.hpp>
#include <span>
#include <vector>

namespace leafroute {

/// Finds room for labels in a picture, clear of each other and, where it can, of the lines in it.
class LabelPlacer {
 public:
  explicit LabelPlacer(Point size);

  void avoid_line(std::span<const Point> points);
  void avoid_box(Point centre, Point size);
  /// The centre of a free box at least `away` from `near`, which it then keeps for this label.
  Point place(Point near, Point size, double away);

 private:
  template <class Visit>
  void for_each_cell(Point centre, Point size, Visit visit);

  Point size_;
  std::size_t columns_;
  std::vector<float> cost_;  // Of covering each cell of a coarse grid.
};

}  // namespace leafroute

#include "support/sketch.hpp"

#include <algorithm>
#include <cctype>

namespace leafroute::test {

Warehouse sketch(const std::vector<std::string>& rows) {
  const auto at = [&](Point point) {
    const auto row = static_cast<std::size_t>(point.y);
    const auto column = static_cast<std::size_t>(point.x);
    return row < rows.size() && column < rows[row].size() ? rows[row][column] : ' ';
  };
  FloorPlan plan;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t column = 0; column < rows[row].size(); ++column) {
      if (rows[row][column] == '@') plan.start = to_id<NodeId>(plan.nodes.size());
      if (rows[row][column] == '@' || rows[row][column] == '+')
        plan.nodes.push_back({static_cast<double>(column), static_cast<double>(row)});
    }
  }
  for (std::size_t from = 0; from < plan.nodes.size(); ++from) {
    for (const Point step : {Point{1, 0}, Point{0, 1}}) {
      Point here = plan.nodes[from];
      for (int length = 1; at(here = {here.x + step.x, here.y + step.y}) != ' '; ++length) {
        const auto along = static_cast<double>(length);
        if (std::isalnum(at(here)) != 0)
          plan.locations.push_back(
              {{at(here)}, to_id<SegmentId>(plan.segments.size()), along, here});
        const auto to = std::ranges::find(plan.nodes, here);
        if (to == plan.nodes.end()) continue;
        plan.segments.push_back(
            {to_id<NodeId>(from), static_cast<NodeId>(to - plan.nodes.begin()), along});
        break;
      }
    }
  }
  return Warehouse(std::move(plan));
}

}  // namespace leafroute::test

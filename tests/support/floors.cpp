#include "support/floors.hpp"

namespace leafroute::test {

Warehouse grid(int aisles, int bays, int cross_aisles) {
  FloorPlan plan = make_warehouse({.name = "rectangular",
                                   .rectangular = {.aisles = aisles,
                                                   .cross_aisles = cross_aisles,
                                                   .bays = bays,
                                                   .io_aisle = 1,
                                                   .code_pattern = "{aisle:A}-{bay}{side}"}})
                       .plan();
  std::erase_if(plan.locations, [](const Location& bin) { return bin.code.ends_with('R'); });
  for (Location& bin : plan.locations) bin.code.pop_back();
  return Warehouse(std::move(plan));
}

Warehouse random_graph(Random& random) {
  FloorPlan plan;
  const std::size_t nodes = random.between(2, 10);
  const bool whole_lengths = random.below(2) == 0;
  const auto join = [&](std::size_t a, std::size_t b) {
    const double length =
        whole_lengths ? static_cast<double>(random.between(1, 4)) : 0.1 + 20 * random.unit();
    if (random.below(2) == 0) std::swap(a, b);
    if (a != b) plan.segments.push_back({to_id<NodeId>(a), to_id<NodeId>(b), length});
  };
  for (std::size_t node = 0; node < nodes; ++node) {
    plan.nodes.push_back({50 * random.unit(), 50 * random.unit()});
    if (node > 0) join(node, random.below(node));
  }
  for (std::size_t extra = random.below(8); extra > 0; --extra) {
    const std::size_t from = random.below(nodes);
    join(from, random.below(nodes));
  }
  for (std::size_t count = random.between(1, 25); count > 0; --count) {
    const std::size_t segment = random.below(plan.segments.size());
    const double share =
        random.below(2) == 0 ? random.unit() : static_cast<double>(random.below(3)) / 2;
    plan.locations.push_back(
        {std::to_string(count), to_id<SegmentId>(segment), share * plan.segments[segment].length});
  }
  plan.start = to_id<NodeId>(random.below(nodes));
  if (random.below(2) == 0) plan.end = to_id<NodeId>(random.below(nodes));
  return Warehouse(std::move(plan));
}

Layout random_layout(const std::string& name, Random& random) {
  const auto between = [&](double low, double high) { return low + (high - low) * random.unit(); };
  Layout layout{.name = name,
                .dimensions = {between(25, 45), between(25, 45), between(1, 3), between(1.5, 3)}};
  if (name == "leaf") {
    layout.aisle_angle = between(25, 38);
    layout.diagonal_angle = between(55, 65);
  }
  if (name == "rectangular") {
    layout.rectangular = {.aisles = static_cast<int>(random.between(1, 7)),
                          .cross_aisles = static_cast<int>(random.between(1, 4))};
    layout.io = Point{between(-3, 30), -between(0, 5)};
  }
  if (name == "custom") {
    layout.io = Point{0, -2};
    layout.lines = {{{0, 0}, {40, 0}, SegmentKind::cross},
                    {{0, between(5, 25)}, {40, between(5, 25)}}};
    for (int aisle = 0; aisle < 5; ++aisle)
      layout.lines.push_back({{between(1, 7) + 8 * aisle, 0}, {between(1, 39), 30}});
  }
  return layout;
}

Picks random_picks(const Warehouse& warehouse, std::size_t count, Random& random) {
  Picks picks(count);
  for (LocationId& pick : picks)
    pick = to_id<LocationId>(random.below(warehouse.locations().size()));
  return picks;
}

Picks picks_at(const Warehouse& warehouse, const std::vector<std::string>& codes) {
  Picks picks;
  for (const std::string& code : codes) picks.push_back(warehouse.at(code));
  return picks;
}

}  // namespace leafroute::test

// Uses every declaration of the headers that release 1.0.0 installed, as its users may have. It
// must keep compiling and passing unchanged. Aggregates are filled by position, so a new member
// can only go last.
#include <gtest/gtest.h>

#include <leafroute/error.hpp>
#include <leafroute/ids.hpp>
#include <leafroute/layout.hpp>
#include <leafroute/route.hpp>
#include <leafroute/router.hpp>
#include <leafroute/warehouse.hpp>

namespace {

using namespace leafroute;

FloorPlan one_aisle() {
  const Segment aisle{NodeId{0}, NodeId{1}, 10, SegmentKind::pick, SweepRole{0, 0, -1}};
  const Location bin{"A", SegmentId{0}, 4, Point{1, 4}};
  return {{{0, 0}, {0, 10}},
          {aisle},
          {bin},
          NodeId{0},
          std::optional<NodeId>(),
          {AreaLabel{"all", {0, 5}}},
          Dimensions{5, 10, 2, 3},
          std::shared_ptr<const LegModel>()};
}

}  // namespace

TEST(Release1Headers, ErrorsAndIds) {
  const Error from_literal("one");
  const Error from_string(std::string("two"));
  const std::runtime_error& base = from_string;
  EXPECT_EQ(std::string(from_literal.what()) + base.what(), "onetwo");
  static_assert(to_index(to_id<NodeId>(3)) + to_index(SegmentId{1}) + to_index(LocationId{2}) == 6);
}

TEST(Release1Headers, AWarehouseFromAPlan) {
  const Warehouse floor(one_aisle());
  const FloorPlan& plan = floor.plan();
  EXPECT_EQ(plan.nodes, floor.nodes());
  EXPECT_EQ(plan.segments.size() + plan.locations.size(),
            floor.segments().size() + floor.locations().size());
  EXPECT_TRUE(plan.start == floor.start() && floor.end() == floor.start() && !plan.end &&
              !plan.leg_model);
  EXPECT_TRUE(plan.areas[0].name == "all" && plan.areas[0].at.x == 0 && plan.areas[0].at.y == 5);
  const Dimensions& size = plan.dimensions;
  EXPECT_TRUE(size.half_length == 5 && size.depth == 10 && size.aisle_width == 2 &&
              size.shelf_width == 3);

  const Location& bin = floor.location(floor.at("A"));
  EXPECT_TRUE(bin.code == "A" && bin.position == 4 && bin.centre == (Point{1, 4}));
  const Segment& aisle = floor.segment(bin.segment);
  EXPECT_TRUE(aisle.from == NodeId{0} && aisle.length == 10 && aisle.kind != SegmentKind::cross);
  EXPECT_TRUE(aisle.role.aisle == 0 && aisle.role.block == 0 && aisle.role.lane == -1);
  EXPECT_EQ(floor.node(aisle.to), floor.point_on(bin.segment, 10));
  EXPECT_EQ(floor.find("B"), std::nullopt);
  EXPECT_THROW(floor.at("B"), Error);
  static_assert(std::is_same_v<decltype(floor.graph()), const AisleGraph&>);
}

TEST(Release1Headers, Layouts) {
  const RectangularOptions racks{2, 2, 3, 1, 1.0, 2.0, 1, "{aisle}/{bay}"};
  EXPECT_TRUE(racks.aisles == 2 && racks.cross_aisles == 2 && racks.bays == 3 &&
              racks.levels == 1 && racks.bay_width == 1 && racks.cross_aisle_width == 2 &&
              racks.io_aisle == 1);
  EXPECT_EQ(racks.code_pattern, "{aisle}/{bay}");
  EXPECT_EQ(make_warehouse({.name = "rectangular", .rectangular = racks}).locations().size(), 12);

  const AisleLine line{{0, 0}, {0, 10}, SegmentKind::pick};
  EXPECT_TRUE(line.from.y == 0 && line.to.y == 10 && line.kind == SegmentKind::pick);
  const Layout own{"custom", {}, {}, {}, {}, {}, {line}, 0.2, Point{0, 0}, Point{0, 10}};
  EXPECT_TRUE(own.name == layout_names().back() && own.dimensions.depth == 100 &&
              !own.aisle_angle && !own.diagonal_angle && !own.upper_aisle_angle &&
              !own.rectangular.aisles && own.lines.size() == 1 && own.tolerance == 0.2 &&
              own.io != own.end);
  const Bin bin{"P", {1, 3}};
  const Warehouse floor = with_bins(make_warehouse(own), {bin});
  EXPECT_EQ(floor.location(floor.at(bin.code)).centre, bin.centre);
  EXPECT_EQ(make_warehouse({}).locations().size(), 9500);
}

TEST(Release1Headers, RoutersAndRoutes) {
  const Warehouse floor(one_aisle());
  const RouterOptions options{7, CuckooSettings{5, 0.5, 3, false, true}, false, 1000};
  EXPECT_TRUE(options.seed == 7 && !options.vector_lanes && options.step_budget == 1000);
  EXPECT_TRUE(options.cuckoo.nests == 5 && options.cuckoo.abandon_rate == 0.5 &&
              options.cuckoo.iterations == 3 && !options.cuckoo.polish &&
              options.cuckoo.record_convergence);
  EXPECT_EQ(strategy_obstacle(strategy_names().front(), floor), "");

  Router first(floor);
  Router copied(first);
  Router moved(std::move(copied));
  copied = first;
  first = Router(floor, "composite", options);
  const std::vector<Picks> orders = {{floor.at("A")}};
  std::vector<Route> routes(1);
  moved.route(orders, routes);
  const Route expected{{Stop{LocationId{0}, 4, 1}},
                       {Move{SegmentId{0}, 0, 4}, Move{SegmentId{0}, 4, 0}},
                       8,
                       true,
                       8,
                       {}};
  EXPECT_EQ(routes[0], expected);

  const Route route = copied.route(orders[0]);
  EXPECT_TRUE(route.distance == 8 && route.proven_optimal && route.lower_bound == 8 &&
              route.convergence.empty());
  const Stop& stop = route.stops.at(0);
  EXPECT_TRUE(stop.location == orders[0][0] && stop.leg_distance == 4 && stop.moves_before == 1);
  const Move& move = route.walk.at(0);
  EXPECT_TRUE(move.segment == SegmentId{0} && move.from == 0 && move.to == 4);
  EXPECT_EQ(first.route(orders[0]).distance, 8);
}

#include "db/storage/warehouse_store.hpp"

#include "base/fail.hpp"
#include "layouts/layouts.hpp"
#include "leaf_model/parameters.hpp"

namespace leafroute::db {
namespace {

// Says how many locations are new or have moved.
std::size_t store_locations(Catalogue& catalogue, const Warehouse& warehouse) {
  Sql insert = catalogue.sql(R"(
    INSERT INTO locations (id, code, segment_id, position, x, y) VALUES (?1, ?2, ?3, ?4, ?5, ?6)
    ON CONFLICT (id) DO UPDATE SET segment_id = ?3, position = ?4, x = ?5, y = ?6 WHERE x <> ?5 OR y <> ?6)");
  std::size_t changed = 0;
  for (std::size_t id = 0; const Location& location : warehouse.locations()) {
    changed += insert.run(id++, location.code, location.segment, location.position,
                          location.centre.x, location.centre.y);
  }
  return changed;
}

// Ids are positions in the warehouse's lists, so a gap would put every later row in the wrong
// place.
void expect_id(Sql& row, std::size_t id) {
  if (std::cmp_not_equal(row.integer(0), id))
    fail_damaged("a part of its floor plan has been deleted");
}

}  // namespace

void store_warehouse(Catalogue& catalogue, const Layout& layout, const Warehouse& warehouse) {
  Sql node = catalogue.sql("INSERT INTO nodes VALUES (?, ?, ?)");
  for (std::size_t id = 0; const Point at : warehouse.nodes()) node.run(id++, at.x, at.y);
  Sql segment = catalogue.sql(
      "INSERT INTO segments VALUES (?, ?, ?, ?, ?, nullif(?, -1), nullif(?, -1), nullif(?, -1))");
  for (std::size_t id = 0; const Segment& part : warehouse.segments()) {
    segment.run(id++, part.from, part.to, part.length,
                part.kind == SegmentKind::pick ? "pick" : "cross", part.role.aisle, part.role.block,
                part.role.lane);
  }
  store_locations(catalogue, warehouse);
  Sql area = catalogue.sql("INSERT INTO areas VALUES (?, ?, ?)");
  for (const AreaLabel& label : warehouse.plan().areas)
    area.run(label.name, label.at.x, label.at.y);

  const Dimensions& size = warehouse.plan().dimensions;
  const bool is_leaf = layout.name == "leaf";
  const leaf::Parameters leaf = leaf::parameters_of(layout);
  catalogue
      .sql(
          R"(INSERT INTO warehouse (id, layout, half_length, depth, aisle_width, shelf_width, aisle_angle,
                                     diagonal_angle, io_node, end_node) VALUES (1, ?, ?, ?, ?, ?, ?, ?, ?, ?))")
      .run(layout.name, size.half_length, size.depth, size.aisle_width, size.shelf_width,
           is_leaf ? leaf.aisle_angle : layout.aisle_angle,
           is_leaf ? leaf.diagonal_angle : layout.diagonal_angle, warehouse.start(),
           warehouse.plan().end);
}

Layout load_layout(Catalogue& catalogue) {
  Sql row = catalogue.sql(
      "SELECT layout, half_length, depth, aisle_width, shelf_width, aisle_angle, diagonal_angle "
      "FROM warehouse");
  row.next();
  return {.name = std::string(row.bytes(0)),
          .dimensions = {row.real(1), row.real(2), row.real(3), row.real(4)},
          .aisle_angle = null_unless(!row.is_null(5), row.real(5)),
          .diagonal_angle = null_unless(!row.is_null(6), row.real(6))};
}

FloorPlan load_floor_plan(Catalogue& catalogue) {
  FloorPlan plan;
  for (Sql row = catalogue.sql("SELECT id, x, y FROM nodes ORDER BY id"); row.next();) {
    expect_id(row, plan.nodes.size());
    plan.nodes.push_back({row.real(1), row.real(2)});
  }
  for (Sql row = catalogue.sql(
           R"(SELECT id, from_node, to_node, length, kind = 'cross', coalesce(aisle, -1),
                                         coalesce(block, -1), coalesce(lane, -1) FROM segments ORDER BY id)");
       row.next();) {
    expect_id(row, plan.segments.size());
    plan.segments.push_back({row.id<NodeId>(1),
                             row.id<NodeId>(2),
                             row.real(3),
                             row.id<SegmentKind>(4),
                             {row.id<int>(5), row.id<int>(6), row.id<int>(7)}});
  }
  for (Sql row =
           catalogue.sql("SELECT id, code, segment_id, position, x, y FROM locations ORDER BY id");
       row.next();) {
    expect_id(row, plan.locations.size());
    plan.locations.push_back(
        {std::string(row.bytes(1)), row.id<SegmentId>(2), row.real(3), {row.real(4), row.real(5)}});
  }
  for (Sql row = catalogue.sql("SELECT name, x, y FROM areas"); row.next();) {
    plan.areas.push_back({std::string(row.bytes(0)), {row.real(1), row.real(2)}});
  }
  const Layout layout = load_layout(catalogue);
  Sql row = catalogue.sql("SELECT io_node, end_node, own_locations FROM warehouse");
  row.next();
  plan.dimensions = layout.dimensions;
  plan.start = row.id<NodeId>(0);
  plan.end = null_unless(!row.is_null(1), row.id<NodeId>(1));
  if (!plan.end && row.integer(2) == 0) plan.leg_model = leg_model_of(layout);
  return plan;
}

bool store_own_locations(Catalogue& catalogue, const Warehouse& warehouse) {
  if (store_locations(catalogue, warehouse) == 0) return false;
  catalogue.execute("UPDATE warehouse SET own_locations = 1");
  return true;
}

bool has_stock_or_orders(Catalogue& catalogue) {
  return catalogue.sql("SELECT 1 FROM stock UNION ALL SELECT 1 FROM orders").next();
}

void clear_locations(Catalogue& catalogue) { catalogue.execute("DELETE FROM locations"); }

Marked mark_bins(Catalogue& catalogue, const std::string& pattern, bool pickable) {
  Marked marked;
  Sql row = catalogue.sql("SELECT id, pickable FROM locations WHERE code = ?1 OR code GLOB ?1");
  for (row.with(pattern); row.next(); ++marked.matched) {
    if ((row.integer(1) != 0) != pickable) marked.changed.push_back(row.id<LocationId>(0));
  }
  Sql update = catalogue.sql("UPDATE locations SET pickable = ? WHERE id = ?");
  for (const LocationId bin : marked.changed) update.run(pickable, bin);
  return marked;
}

}  // namespace leafroute::db

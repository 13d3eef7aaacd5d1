#include "db/storage/cart_store.hpp"

#include <cstring>
#include <map>
#include <utility>

#include "text/dates.hpp"
#include "text/unicode.hpp"

namespace leafroute::db {
namespace {

Blob blob_of_way(const std::vector<double>& way) {
  return {{reinterpret_cast<const char*>(way.data()), way.size() * sizeof(double)}};
}

template <class Key>
WorkLines cart_lines_where(Catalogue& catalogue, const std::string& column, Key key) {
  Sql row = catalogue.sql(R"(
    SELECT line, location, k.code, k.name, lot, quantity, tote, (SELECT ref FROM orders WHERE id = order_id), picked, makes_up_for,
           (SELECT floor FROM locations WHERE code = location), way, batch_id, order_id, coalesce(sku_id, -1),
           pick_class, picked_by, picked_at,
           (SELECT group_concat(barcode) FROM sku_barcodes b WHERE b.sku_id = k.id)
    FROM cart_lines LEFT JOIN skus k ON k.id = sku_id WHERE )" +
                          column + " = ? ORDER BY batch_id, place");
  WorkLines lines;
  for (row.with(key); row.next();) {
    CartLine shown{row.id<std::size_t>(0),
                   row.text(1),
                   row.text(2),
                   row.text(3),
                   row.text(4),
                   to_units(row.integer(5)),
                   row.id<std::size_t>(6),
                   row.text(7),
                   null_unless(!row.is_null(8), to_units(row.integer(8))),
                   null_unless(!row.is_null(9), row.id<std::size_t>(9)),
                   row.id<int>(10)};
    const std::string_view way = row.bytes(11);
    shown.way.resize(way.size() / sizeof(double));
    if (!shown.way.empty())
      std::memcpy(shown.way.data(), way.data(), shown.way.size() * sizeof(double));
    if (!row.is_null(18)) shown.barcodes = split(row.text(18), ',');  // None has a comma.
    lines.push_back({std::move(shown), row.id<std::size_t>(12), row.id<OrderId>(13),
                     row.id<SkuId>(14), row.id<int>(15), row.text(16), row.text(17)});
  }
  return lines;
}

std::optional<Quantity> picked_of(const WorkLine& line) {
  return null_unless(!line.is_open(), to_quantity(line.shown.picked.value_or(0)));
}

}  // namespace

std::optional<std::size_t> cart_held_by(Catalogue& catalogue, const std::string& picker) {
  Sql row = catalogue.sql("SELECT batch_id FROM cart_claims WHERE picker = ?");
  return row.with(picker).next() ? std::optional(row.id<std::size_t>(0)) : std::nullopt;
}

std::optional<std::string> holder_of_cart(Catalogue& catalogue, std::size_t batch) {
  Sql row = catalogue.sql("SELECT picker FROM cart_claims WHERE batch_id = ?");
  return row.with(batch).next() ? std::optional(row.text(0)) : std::nullopt;
}

// One query that ranks them all would look into every cart, and take ten times as long.
std::optional<std::size_t> next_free_cart(Catalogue& catalogue, const std::string& picker) {
  for (const char* candidates :
       {"SELECT DISTINCT batch_id AS id FROM cart_lines WHERE ?1 IS NOT NULL",
        "SELECT id FROM batches WHERE CAST(picker AS TEXT) = ?1",
        "SELECT id FROM batches WHERE ?1 IS NOT NULL"}) {
    Sql row = catalogue.sql(std::string("SELECT id FROM (") + candidates + R"() b
      WHERE NOT EXISTS (SELECT 1 FROM cart_claims WHERE batch_id = b.id)
        AND EXISTS (SELECT 1 FROM totes CROSS JOIN orders o ON o.id = order_id WHERE batch_id = b.id AND status = $released AND NOT done)
      ORDER BY id LIMIT 1)");
    if (row.with(picker).next()) return row.id<std::size_t>(0);
  }
  return std::nullopt;
}

OrderIds orders_to_pick(Catalogue& catalogue, std::size_t batch) {
  OrderIds orders;
  Sql row = catalogue.sql(R"(
    SELECT DISTINCT order_id FROM totes CROSS JOIN orders o ON o.id = order_id
    WHERE batch_id = ? AND status = $released AND NOT done ORDER BY 1)");
  for (row.with(batch); row.next();) orders.push_back(row.id<OrderId>(0));
  return orders;
}

void store_claim(Catalogue& catalogue, std::size_t batch, const std::string& picker) {
  catalogue.sql("INSERT INTO cart_claims VALUES (?, ?, ?)").run(batch, picker, now_text());
}

void remove_claim(Catalogue& catalogue, std::size_t batch) {
  catalogue.sql("DELETE FROM cart_claims WHERE batch_id = ?").run(batch);
}

void store_new_lines(Catalogue& catalogue, std::size_t batch, const std::vector<CartLine>& lines) {
  std::map<std::pair<std::string, std::string>, int> classes;
  Sql row = catalogue.sql(
      "SELECT location, sku, pick_class FROM batch_picks WHERE batch = ? AND pick_class IS NOT "
      "NULL");
  for (row.with(batch); row.next();) classes[{row.text(0), row.text(1)}] = row.id<int>(2);
  Sql insert = catalogue.sql(R"(
    INSERT INTO cart_lines (batch_id, line, place, order_id, tote, sku_id, location, lot, quantity, pick_class, way)
    SELECT ?1, ?2, ?2, order_id, tote, (SELECT id FROM skus WHERE code = ?4), ?5, ?6, ?7, ?8, ?9
    FROM totes CROSS JOIN orders o ON o.id = order_id WHERE batch_id = ?1 AND tote = ?3 AND status = $released AND NOT done)");
  for (const CartLine& line : lines)
    insert.run(batch, line.line, line.tote, line.sku, line.location, line.lot,
               to_quantity(line.quantity),
               classes.try_emplace({line.location, line.sku}, no_class).first->second,
               blob_of_way(line.way));
}

WorkLines load_cart_lines(Catalogue& catalogue, std::size_t batch) {
  return cart_lines_where(catalogue, "batch_id", batch);
}

WorkLines load_cart_lines(Catalogue& catalogue, OrderId order) {
  return cart_lines_where(catalogue, "order_id", order);
}

bool has_cart_lines(Catalogue& catalogue) {
  return catalogue.sql("SELECT 1 FROM cart_lines").next();
}

void store_picked(Catalogue& catalogue, const WorkLine& line) {
  catalogue
      .sql(
          "UPDATE cart_lines SET picked = ?, picked_by = ?, picked_at = ? WHERE batch_id = ? AND "
          "line = ?")
      .run(picked_of(line), line.picked_by, line.picked_at, line.batch, line.shown.line);
}

void store_last_pick(Catalogue& catalogue, const PickRequest& pick) {
  catalogue.sql("INSERT OR REPLACE INTO last_picks VALUES (?, ?, ?)")
      .run(pick.picker, pick.batch, pick.line);
}

bool is_last_pick(Catalogue& catalogue, const PickRequest& pick) {
  return catalogue.sql("SELECT 1 FROM last_picks WHERE picker = ? AND batch = ? AND line = ?")
      .with(pick.picker, pick.batch, pick.line)
      .next();
}

void store_cart_lines(Catalogue& catalogue, const WorkLines& lines) {
  Sql write = catalogue.sql(R"(
    INSERT OR REPLACE INTO cart_lines VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, nullif(?, ''), nullif(?, '')))");
  for (std::size_t place = 0; const WorkLine& line : lines) {
    const CartLine& shown = line.shown;
    write.run(line.batch, shown.line, ++place, line.order, shown.tote,
              null_unless(line.sku != no_sku, line.sku), shown.location, shown.lot,
              to_quantity(shown.quantity), line.pick_class, shown.makes_up_for,
              blob_of_way(shown.way), picked_of(line), line.picked_by, line.picked_at);
  }
}

void remove_finished_lines(Catalogue& catalogue) {
  catalogue.execute(R"(
    DELETE FROM cart_lines WHERE (order_id, batch_id, tote) IN (SELECT order_id, batch_id, tote FROM totes WHERE done);
    DELETE FROM cart_claims WHERE NOT EXISTS (SELECT 1 FROM cart_lines WHERE batch_id = cart_claims.batch_id))");
}

}  // namespace leafroute::db

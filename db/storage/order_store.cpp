#include "db/storage/order_store.hpp"

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "db/storage/line_codec.hpp"
#include "db/storage/staleness.hpp"
#include "text/escape.hpp"

namespace leafroute::db {

// As one upsert, they would make SQLite journal whole pages for each new order too.
OrderWriter::OrderWriter(Catalogue& catalogue)
    : catalogue_(catalogue),
      insert_(catalogue.sql("INSERT OR IGNORE INTO orders (ref, run_id, line_count, lines, lost) "
                            "VALUES (?, ?, ?, ?, ?)")),
      update_(catalogue.sql(R"(
  UPDATE orders SET
    run_id = ?2,
    line_count = iif(run_id = ?2, line_count, 0) + ?3,
    lines = CASE WHEN run_id <> ?2 OR line_count = 0 THEN ?4
                 WHEN ?3 = 0 THEN lines
                 ELSE substr(lines, 1, length(lines) - 1) || ',' || substr(?4, 2) END,
    lost = CASE WHEN run_id <> ?2 OR lost IS NULL THEN ?6
                WHEN ?6 IS NULL THEN lost
                ELSE substr(lost, 1, length(lost) - 1) || ',' || substr(?6, 2) END
  WHERE ref = ?1 AND (run_id <> ?2 OR line_count + ?3 <= ?5))")) {}

void OrderWriter::add(std::string_view ref, const Order& order) {
  const OrderLines& lines = order.lines;
  const Value lost = encode_lost(order.lost);
  const std::string json = encode_lines(lines);
  if (insert_.run(ref, catalogue_.run_id(), lines.size(), json, lost) > 0) return;
  if (update_.run(ref, catalogue_.run_id(), lines.size(), json, limits::order_lines, lost) == 0) {
    fail("order {} has more lines than the limit of {}", cited(ref), limits::order_lines);
  }
}

std::size_t OrderWriter::finish() {
  Sql counts = catalogue_.sql(
      "SELECT count(*), total(line_count = 0 AND lost IS NULL) FROM orders WHERE run_id = ?");
  counts.with(catalogue_.run_id()).next();
  const auto touched = counts.id<std::size_t>(0);
  const auto emptied = counts.id<std::size_t>(1);
  if (touched > 0) forget_replaced_orders(catalogue_);
  if (emptied > 0) catalogue_.execute("DELETE FROM orders WHERE line_count = 0 AND lost IS NULL");
  return touched - emptied;
}

std::optional<OrderId> find_order(Catalogue& catalogue, std::string_view ref) {
  Sql row = catalogue.sql("SELECT id FROM orders WHERE ref = ?");
  return row.with(ref).next() ? std::optional(row.id<OrderId>(0)) : std::nullopt;
}

void for_each_order_ref(Catalogue& catalogue, const std::function<void(std::string_view)>& take) {
  for (Sql row = catalogue.sql("SELECT ref FROM orders"); row.next();) take(row.bytes(0));
}

std::string order_ref(Catalogue& catalogue, OrderId order) {
  return catalogue.sql("SELECT ref FROM orders WHERE id = ?").with(order).table().text(0, "ref");
}

std::size_t last_order_number(Catalogue& catalogue, const std::string& prefix) {
  Sql row = catalogue.sql(
      R"(SELECT max(0, coalesce(max(CAST(substr(ref, length(?1) + 1, 15) AS INTEGER)), 0))
                             FROM orders WHERE substr(ref, 1, length(?1)) = ?1)");
  row.with(prefix).next();
  return row.id<std::size_t>(0);
}

void store_rejected_row(Catalogue& catalogue, const std::string& file, std::size_t row,
                        const std::string& cause, const std::string& content) {
  catalogue.sql("INSERT INTO rejected_rows VALUES (?, ?, ?, ?, ?)")
      .run(catalogue.run_id(), file, row, cause, content);
}

}  // namespace leafroute::db

#include "db/storage/item_store.hpp"

namespace leafroute::db {
namespace {

void store_barcodes(Catalogue& catalogue, const std::vector<Item>& items) {
  Sql forget = catalogue.sql("DELETE FROM sku_barcodes WHERE sku_id = ?");
  Sql insert = catalogue.sql("INSERT INTO sku_barcodes VALUES (?, ?)");
  for (const Item& item : items) {
    if (!item.barcodes.empty()) forget.run(item.sku);
    for (const std::string& barcode : item.barcodes) insert.run(item.sku, barcode);
  }
}

}  // namespace

void store_items(Catalogue& catalogue, const std::vector<Item>& items) {
  Sql insert = catalogue.sql(R"(
    INSERT INTO sku_items VALUES (?1, nullif(?2, ''), ?3, ?4, ?5)
    ON CONFLICT DO UPDATE SET name = coalesce(excluded.name, name), weight = coalesce(?3, weight),
                              volume = coalesce(?4, volume), pick_class = coalesce(?5, pick_class))");
  for (const Item& item : items)
    insert.run(item.sku, item.name, item.weight, item.volume, item.pick_class);
  store_barcodes(catalogue, items);
  catalogue.execute(R"(
    UPDATE skus SET name = coalesce(i.name, skus.name), weight = coalesce(i.weight, skus.weight),
                    volume = coalesce(i.volume, skus.volume)
    FROM sku_items i WHERE i.sku_id = skus.id;
    UPDATE stock SET pick_class = i.pick_class FROM sku_items i
    WHERE i.sku_id = stock.sku_id AND i.pick_class IS NOT NULL AND listed AND stock.id NOT IN (
      SELECT json_extract(value, '$[3]') FROM allocated_orders JOIN orders ON orders.id = order_id, json_each(picks)
      WHERE status = $released AND json_extract(value, '$[3]') IS NOT NULL))");
}

void apply_items(Catalogue& catalogue) {
  catalogue.execute(R"(
    UPDATE skus SET name = coalesce(skus.name, i.name), weight = coalesce(skus.weight, i.weight),
                    volume = coalesce(skus.volume, i.volume)
    FROM sku_items i WHERE i.sku_id = skus.id;
    UPDATE stock SET pick_class = i.pick_class FROM sku_items i
    WHERE i.sku_id = stock.sku_id AND stock.pick_class IS NULL AND i.pick_class IS NOT NULL AND listed)");
}

bool items_have_weights(Catalogue& catalogue) {
  return catalogue.sql("SELECT 1 FROM sku_items WHERE weight IS NOT NULL").next();
}

std::vector<std::string> shared_barcodes(Catalogue& catalogue) {
  std::vector<std::string> shared;
  for (Sql row = catalogue.sql(R"(
         SELECT min(barcode) FROM sku_barcodes
         GROUP BY ltrim(barcode, '0') HAVING count(DISTINCT sku_id) > 1 ORDER BY 1)");
       row.next();)
    shared.push_back(row.text(0));
  return shared;
}

void store_zones(Catalogue& catalogue, const Zones& zones) {
  catalogue.execute("DELETE FROM zones");
  Sql insert = catalogue.sql("INSERT INTO zones VALUES (?, ?, ?, ?, ?, ?)");
  for (const auto& [zone, start, floor, end] : zones)
    insert.run(zone, start.x, start.y, floor, end ? Value(end->x) : Value(),
               end ? Value(end->y) : Value());
}

Zones load_zones(Catalogue& catalogue) {
  Zones zones;
  for (Sql row = catalogue.sql("SELECT zone, x, y, floor, end_x, end_y FROM zones ORDER BY 1");
       row.next();)
    zones.push_back({row.text(0),
                     {row.real(1), row.real(2)},
                     row.id<int>(3),
                     null_unless(!row.is_null(4), Point{row.real(4), row.real(5)})});
  return zones;
}

std::vector<std::optional<double>> load_bin_volumes(Catalogue& catalogue) {
  std::vector<std::optional<double>> volumes;
  for (Sql row = catalogue.sql("SELECT volume FROM locations ORDER BY id"); row.next();)
    volumes.push_back(row.optional_real(0));
  return volumes;
}

}  // namespace leafroute::db

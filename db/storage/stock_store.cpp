#include "db/storage/stock_store.hpp"

#include "db/storage/line_codec.hpp"
#include "text/dates.hpp"

namespace leafroute::db {

Skus load_skus(Catalogue& catalogue) {
  Skus skus;
  for (Sql row = catalogue.sql("SELECT code, name, weight FROM skus ORDER BY id"); row.next();)
    skus.describe(skus.add(row.bytes(0)), row.bytes(1), row.optional_real(2));
  return skus;
}

void store_skus(Catalogue& catalogue, const Skus& skus) {
  Sql insert = catalogue.sql(R"(
    INSERT INTO skus VALUES (?1, ?2, ?3, nullif(?4, ''))
    ON CONFLICT (id) DO UPDATE SET weight = ?3, name = excluded.name
    WHERE weight IS NOT ?3 OR name IS NOT excluded.name)");
  for (std::size_t id = 0; const Sku& sku : skus.all())
    insert.run(id++, sku.code, sku.weight, sku.name);
}

bool has_inventory(Catalogue& catalogue) {
  Sql row = catalogue.sql("SELECT has_inventory FROM warehouse");
  return row.next() && row.integer(0) != 0;
}

std::vector<Stock> load_stock(Catalogue& catalogue) {
  std::vector<Stock> stock;
  Sql row = catalogue.sql(R"(SELECT sku_id, location_id, quantity, lot, replace(expiry, '-', ''),
                                    replace(received, '-', ''), pickable FROM stock ORDER BY id)");
  const auto date = [&](int column) {
    return row.is_null(column) ? no_date : row.id<Date>(column);
  };
  while (row.next()) {
    stock.push_back({row.id<SkuId>(0), row.id<LocationId>(1),
                     row.is_null(2) ? unlimited : to_quantity(row.real(2)),
                     std::string(row.bytes(3)), date(4), date(5), row.integer(6) != 0});
  }
  return stock;
}

void store_stock(Catalogue& catalogue, const std::vector<Stock>& stock) {
  catalogue.execute("DELETE FROM stock; UPDATE warehouse SET has_inventory = 1");
  Sql insert = catalogue.sql("INSERT INTO stock VALUES (?, ?, ?, ?, nullif(?, ''), ?, ?, ?)");
  const auto date = [](Date day) { return day == no_date ? Value() : Value(iso_text(day)); };
  for (std::size_t id = 0; const Stock& lot : stock) {
    insert.run(id++, lot.sku, lot.location, quantity_value(lot.quantity), lot.lot, date(lot.expiry),
               date(lot.received), lot.pickable);
  }
}

Picks load_closed_bins(Catalogue& catalogue) {
  Picks closed;
  for (Sql row = catalogue.sql("SELECT id FROM locations WHERE NOT pickable"); row.next();)
    closed.push_back(row.id<LocationId>(0));
  return closed;
}

}  // namespace leafroute::db

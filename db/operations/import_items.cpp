#include <fmt/format.h>

#include "db/operations/changing_floor.hpp"
#include "db/operations/importers.hpp"
#include "db/storage/item_store.hpp"
#include "db/storage/slot_store.hpp"
#include "db/storage/staleness.hpp"
#include "db/storage/stock_store.hpp"
#include "db/storage/warehouse_store.hpp"
#include "importing/imports.hpp"
#include "text/wording.hpp"

namespace leafroute::db {
namespace {

void doubt_shared_barcodes(Catalogue& catalogue, TableReader& reader) {
  Examples shared;
  for (const std::string& barcode : shared_barcodes(catalogue)) shared.add(barcode);
  if (shared.count() > 0)
    reader.doubt({fmt::format("{} to several SKUs, which a scan cannot tell apart: {}",
                              counted(shared.count(), "barcode belongs", "barcodes belong"),
                              shared.text())});
}

}  // namespace

void import_items(const Import& import) {
  Catalogue& catalogue = import.operation.catalogue();
  const std::vector<Item> items = read_items(import.reader, import.skus);
  const Header& header = import.reader.header();
  store_skus(catalogue, import.skus);
  store_items(catalogue, items);
  if (header.has(Field::barcode)) doubt_shared_barcodes(catalogue, import.reader);
  import.check_rows();
  // Other classes give other walks, and other sizes other carts.
  if (header.has(Field::pick_class)) {
    remove_open_plans(catalogue);
  } else if (header.has(Field::weight) || header.has(Field::volume) || header.has(Field::length)) {
    remove_open_carts(catalogue);
  }
  import.result.imported = items.size();
}

void import_zones(const Import& import) {
  Operation& operation = import.operation;
  const Warehouse before = operation.warehouse();
  const Zones zones = read_zones(import.reader, before);
  import.check_rows();
  store_zones(operation.catalogue(), zones);
  remove_open_carts(operation.catalogue());
  import.result.imported = zones.size();
  const Warehouse after = with_junctions(before, zones);
  if (&after.plan() == &before.plan()) return;
  change_floor(operation, load_layout(operation.catalogue()), after, false);
  store_floor_source(operation.catalogue(), load_code_pattern(operation.catalogue()), true, {});
}

}  // namespace leafroute::db

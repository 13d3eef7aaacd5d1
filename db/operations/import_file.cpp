#include <filesystem>

#include "base/fail.hpp"
#include "db/operations/checks.hpp"
#include "db/operations/reading.hpp"
#include "db/operations/session.hpp"
#include "db/storage/staleness.hpp"
#include "db/storage/stock_store.hpp"
#include "db/storage/warehouse_store.hpp"
#include "importing/imports.hpp"
#include "layouts/bin_placer.hpp"
#include "stock/names.hpp"
#include "text/escape.hpp"

namespace leafroute {
namespace {

void check(const ImportRequest& request, const std::string& database) {
  db::require_within("kind", to_index(request.kind), 0, import_kind_names.size() - 1);
  db::require_positive("max-distance", request.max_distance);
  if (request.kind != ImportKind::locations) {
    if (request.replace) db::refuse_setting("replace", "is only for locations");
    if (request.max_distance) db::refuse_setting("max-distance", "is only for locations");
  }
  if (request.sold_out && request.kind != ImportKind::orders)
    db::refuse_setting("sold-out", "is only for orders");
  // Closing it again would drop this process's locks on it.
  if (std::error_code missing; std::filesystem::equivalent(request.file.path, database, missing))
    fail("{} is the database itself", printable(request.file.path));
}

// Each importer stores a table, and says how many things it held.
std::size_t import_locations(const ImportRequest& request, db::Operation& operation,
                             TableReader& reader) {
  db::Catalogue& catalogue = operation.catalogue();
  if (request.replace) {
    if (db::has_stock_or_orders(catalogue)) {
      fail(
          "replacing the locations would take away some that the stock or the orders may use; add "
          "and move bins instead, or start a new database");
    }
    db::clear_locations(catalogue);
    operation.floor_changed();
  }
  const Warehouse before = operation.warehouse();
  const std::vector<Bin> bins =
      read_bins(reader, before, request.max_distance.value_or(plausible_reach(before)));
  if (db::store_own_locations(catalogue, with_bins(before, bins))) {
    db::forget_what_locations_gave(catalogue);
    operation.floor_changed();
  }
  return bins.size();
}

std::size_t import_inventory(db::Operation& operation, TableReader& reader, Skus& skus) {
  db::Catalogue& catalogue = operation.catalogue();
  const std::vector<Stock> stock = read_inventory(reader, operation.warehouse(), skus);
  db::forget_allocations(catalogue);
  db::store_skus(catalogue, skus);
  db::store_stock(catalogue, stock);
  return stock.size();
}

std::size_t import_orders(const ImportRequest& request, db::Operation& operation,
                          TableReader& reader, Skus& skus) {
  db::Catalogue& catalogue = operation.catalogue();
  const std::size_t known = skus.all().size();
  db::OrderWriter writer(catalogue);
  read_orders(reader, operation.warehouse(), skus, {db::has_inventory(catalogue), request.sold_out},
              [&](std::string_view ref, const Order& order) { writer.add(ref, order); });
  if (skus.all().size() > known) db::store_skus(catalogue, skus);
  return writer.finish();
}

std::size_t import_table(const ImportRequest& request, db::Operation& operation,
                         TableReader& reader, Skus& skus) try {
  if (request.kind == ImportKind::locations) return import_locations(request, operation, reader);
  if (request.kind == ImportKind::inventory) return import_inventory(operation, reader, skus);
  return import_orders(request, operation, reader, skus);
} catch (const Error& error) {
  if (error.code() != ErrorCode::bad_rows) throw;
  if (const auto doubt = reader.header().sheet->doubt()) operation.warn(*doubt);
  Settings ways = error.suggestions();
  ways.push_back({"skip-bad-rows"});
  throw Error(error.code(), fmt::format("{}\nNothing was imported", error.what()), ways);
}

}  // namespace

ImportResult Database::import_file(const ImportRequest& request, const Control& control) {
  check(request, session_->path());
  InputFile file(request.file.path);  // Before the lock is taken, since a pipe may be slow.
  db::Operation operation(*session_, "import", control);
  Skus skus = db::load_skus(operation.catalogue());
  KnownCodes known;
  if (request.kind != ImportKind::locations) {
    known = {[floor = operation.warehouse()](std::string_view code) {
               return floor.find(code).has_value();
             },
             [&](std::string_view code) { return skus.find(code) != no_sku; }};
  }
  TableReader reader(std::move(file), std::string(import_kind_names[to_index(request.kind)]),
                     request.file.options, known);
  const db::Warn warn = [&](Warning warning) { operation.warn(std::move(warning)); };
  ImportResult result{db::announce(request.file, reader)};
  reader.progress = operation.progress("Importing");
  if (request.skip_bad_rows) {
    reader.on_rejected = [&](const RejectedRow& row) {
      db::store_rejected_row(operation.catalogue(), reader.file_name(), row.row, row.cause,
                             row.content);
    };
  }
  result.imported = import_table(request, operation, reader, skus);
  result.rows = db::account_for_rows(request.file, reader, warn);
  result.locations = operation.warehouse().locations().size();
  result.unlimited =
      request.kind == ImportKind::inventory && reader.header().column(Field::quantity) == no_column;
  result.warnings = request.dry_run ? operation.warnings() : operation.commit();
  return result;
}

}  // namespace leafroute

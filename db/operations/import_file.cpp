#include <fmt/format.h>
#include <array>
#include "db/operations/checks.hpp"
#include "db/operations/importers.hpp"
#include "db/operations/reading.hpp"
#include "db/storage/stock_store.hpp"
#include "stock/names.hpp"

namespace leafroute {
namespace {

void check(const ImportRequest& request) {
  db::require_within("kind", to_index(request.kind), 0, import_kind_names.size() - 1);
  db::require_positive("max-distance", request.max_distance);
  const bool locations = request.kind == ImportKind::locations;
  const bool orders = request.kind == ImportKind::orders;
  if (request.replace && !locations && !orders)
    db::refuse_setting("replace", "is only for locations and orders");
  if (request.max_distance && !locations)
    db::refuse_setting("max-distance", "is only for locations");
  if (request.sold_out && !orders) db::refuse_setting("sold-out", "is only for orders");
  if (request.reopen && !orders) db::refuse_setting("reopen", "is only for orders");
}

void import_table(const db::Import& import) try {
  constexpr std::array importers = {db::import_locations, db::import_inventory, db::import_orders,
                                    db::import_orders};
  importers[to_index(import.request.kind)](import);
} catch (const Error& error) {
  if (error.code() != ErrorCode::bad_rows) throw;
  if (const auto doubt = import.reader.header().sheet->doubt()) import.operation.warn(*doubt);
  Settings ways = error.suggestions();
  ways.push_back({"skip-bad-rows"});
  throw Error(error.code(), fmt::format("{}\nNothing was imported", error.what()), ways);
}

}  // namespace

ImportResult Database::import_file(const ImportRequest& request, const Control& control) {
  check(request);
  const InputFile file = db::open_input(request.file, session_->path());
  db::Operation operation(*session_, "import", control);
  Skus skus = db::load_skus(operation.catalogue());
  TableReader reader(
      file, std::string(import_kind_names[to_index(request.kind)]), request.file.options,
      request.kind == ImportKind::locations ? KnownCodes()
                                            : db::known_codes(operation.warehouse(), skus));
  ImportResult result{db::announce(request.file, reader)};
  reader.progress = operation.progress("Importing");
  if (request.skip_bad_rows) {
    reader.on_rejected = [&](const RejectedRow& row) {
      db::store_rejected_row(operation.catalogue(), reader.file_name(), row.row, row.cause,
                             row.content);
    };
  }
  const db::Warn warn = [&](Warning warning) { operation.warn(std::move(warning)); };
  import_table({request, operation, reader, skus, result,
                [&] { result.rows = db::account_for_rows(request.file, reader, warn); }, file});
  result.locations = operation.warehouse().locations().size();
  result.warnings = request.dry_run ? operation.warnings() : operation.commit();
  return result;
}

}  // namespace leafroute

#include "db/operations/checks.hpp"
#include "db/operations/reading.hpp"
#include "db/operations/session.hpp"
#include "db/storage/warehouse_store.hpp"
#include "importing/imports.hpp"
#include "layouts/bin_placer.hpp"
#include "layouts/layouts.hpp"
#include "routing/exact/shared_program.hpp"
#include "routing/search/bounded_search.hpp"

namespace leafroute {
namespace {

void warn_of_floor(const Warehouse& warehouse, const db::Warn& warn) {
  if (warehouse.locations().empty()) {
    for (const std::string& note : near_misses(warehouse)) warn({note, {{"tolerance"}}});
  } else if (!exact::fits_budget(warehouse, RouterOptions().step_budget)) {
    warn(
        {fmt::format("this floor is too wide for the exact engine: routes of more than {} stops "
                     "will come from search, with a lower bound",
                     BoundedSearch::most_exact_stops)});
  }
}

}  // namespace

CreateResult Database::create(const std::string& path, const CreateRequest& request,
                              const DatabaseOptions& options) {
  Warnings warnings;
  const db::Warn warn = [&](Warning warning) {
    if (options.on_warning) options.on_warning(warning);
    warnings.push_back(std::move(warning));
  };
  Layout layout = request.layout;
  FileReading reading;
  RowCounts rows;
  if (const auto& file = request.segments) {
    if (!layout_takes(layout.name, "segments"))
      db::refuse_setting("segments", fmt::format("has no meaning for the {} layout", layout.name));
    TableReader reader(InputFile(file->path), "segments", file->options);
    reading = db::announce(*file, reader);
    layout.lines = read_segments(reader);
    rows = db::account_for_rows(*file, reader, warn);
  }
  const Warehouse warehouse = make_warehouse(layout);
  db::Catalogue::create(path, {"init", options.parameters}, [&](db::Catalogue& catalogue) {
    db::store_warehouse(catalogue, layout, warehouse);
  });
  warn_of_floor(warehouse, warn);
  return {warehouse, reading, rows, warnings};
}

}  // namespace leafroute

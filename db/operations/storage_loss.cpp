#include "base/fail.hpp"
#include "db/operations/session.hpp"
#include "db/storage/experiment_store.hpp"
#include "db/storage/findings_store.hpp"
#include "db/storage/warehouse_store.hpp"

namespace leafroute {
namespace {

using Widths = std::vector<std::pair<double, double>>;

Widths widths_of(StorageLossRequest request, const Dimensions& own) {
  if (request.aisle_widths.empty() && request.shelf_widths.empty())
    return {published_widths.begin(), published_widths.end()};
  if (request.aisle_widths.empty()) request.aisle_widths = {own.aisle_width};
  if (request.shelf_widths.empty()) request.shelf_widths = {own.shelf_width};
  Widths widths;
  for (const double aisle : request.aisle_widths) {
    for (const double shelf : request.shelf_widths) widths.emplace_back(aisle, shelf);
  }
  return widths;
}

StorageLoss loss_with(Layout leaf, double aisle, double shelf) try {
  leaf.dimensions.aisle_width = aisle;
  leaf.dimensions.shelf_width = shelf;
  return storage_loss(leaf);
} catch (const Error& error) {
  fail("with aisle-width {:g} and shelf-width {:g}: {}", aisle, shelf, error.what());
}

}  // namespace

StorageLossResult Database::storage_loss(const StorageLossRequest& request) {
  db::Operation operation(*session_, "storage-loss");
  const Layout own = db::load_layout(operation.catalogue());
  const Layout leaf = own.name == "leaf" ? own : Layout{.dimensions = own.dimensions};
  for (const auto& [aisle, shelf] : widths_of(request, own.dimensions))
    db::store_storage_loss(operation.catalogue(), loss_with(leaf, aisle, shelf));
  return {db::load_storage_loss(operation.catalogue()), operation.commit()};
}

}  // namespace leafroute

#include <algorithm>
#include <set>

#include "base/fail.hpp"
#include "db/operations/replanning.hpp"
#include "db/storage/stock_store.hpp"
#include "db/storage/warehouse_store.hpp"
#include "text/escape.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

void replan_without(db::Operation& operation, const std::set<LocationId>& bins) {
  const auto goes_there = [&](const db::Plan& plan) {
    return std::ranges::any_of(plan.allocation.picks,
                               [&](const PickLine& pick) { return bins.contains(pick.location); });
  };
  db::replan_if(operation.catalogue(), goes_there);
  db::warn_of_released(operation, goes_there, "picks in these bins");
}

// Any order of a SKU in these bins may now have a better choice.
void replan_with(db::Catalogue& catalogue, const std::set<LocationId>& bins) {
  std::set<SkuId> skus;
  for (const Stock& lot : db::load_stock(catalogue)) {
    if (bins.contains(lot.location)) skus.insert(lot.sku);
  }
  const auto concerned = [&](const auto& line) {
    return skus.contains(line.sku) || bins.contains(line.location);
  };
  db::replan_if(catalogue, [&](const db::Plan& plan) {
    return std::ranges::any_of(plan.allocation.picks, concerned) ||
           std::ranges::any_of(plan.allocation.shortages, concerned);
  });
}

}  // namespace

MarkResult Database::mark(const MarkRequest& request) {
  if (request.bins.empty()) fail(ErrorCode::invalid_request, "name at least one bin or pattern");
  db::Operation operation(*session_, "mark");
  MarkResult result;
  std::set<LocationId> changed;
  for (const std::string& pattern : request.bins) {
    const db::Marked marked =
        db::mark_bins(operation.catalogue(), to_nfc(pattern), request.pickable);
    if (marked.matched == 0)
      fail(ErrorCode::not_found, "no bin matches {}; nothing was changed", cited(pattern));
    changed.insert(marked.changed.begin(), marked.changed.end());
    result.bins += marked.matched;
  }
  if (request.pickable) {
    replan_with(operation.catalogue(), changed);
  } else {
    replan_without(operation, changed);
  }
  result.warnings = operation.commit();
  return result;
}

}  // namespace leafroute

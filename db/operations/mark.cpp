#include <algorithm>
#include <set>

#include "base/fail.hpp"
#include "db/operations/replanning.hpp"
#include "db/storage/route_store.hpp"
#include "db/storage/staleness.hpp"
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

// Any walk may be another one now, and so may the best bins.
void close_or_open(db::Operation& operation, const std::set<LocationId>& bins, bool closed,
                   MarkResult& result) {
  db::Catalogue& catalogue = operation.catalogue();
  const Warehouse before = operation.warehouse();
  std::set<SegmentId> stretches;
  for (const LocationId bin : bins) stretches.insert(before.location(bin).segment);
  result.stretches = stretches.size();
  std::erase_if(stretches,
                [&](SegmentId segment) { return !db::store_closed(catalogue, segment, closed); });
  operation.floor_changed();
  const Warehouse after = operation.warehouse();
  for (std::size_t bin = 0; bin < after.locations().size(); ++bin)
    result.cut_off += after.can_reach(to_id<LocationId>(bin)) ? 0U : 1U;
  if (stretches.empty()) return;

  db::remove_open_plans(catalogue);
  db::remove_location_experiments(catalogue);
  const db::OrderIds crossing =
      closed ? db::released_over(catalogue, before, stretches) : db::OrderIds();
  db::warn_of_released(
      operation,
      [&](const db::Plan& plan) { return std::ranges::binary_search(crossing, plan.order); },
      "a walk through what is now closed");
}

}  // namespace

MarkResult Database::mark(const MarkRequest& request) {
  if (request.bins.empty()) fail(ErrorCode::invalid_request, "name at least one bin or pattern");
  db::Operation operation(*session_, "mark");
  std::set<LocationId> bins;
  for (const std::string& pattern : request.bins) {
    const Picks matched = db::bins_matching(operation.catalogue(), to_nfc(pattern));
    if (matched.empty())
      fail(ErrorCode::not_found, "no bin matches {}; nothing was changed", cited(pattern));
    bins.insert(matched.begin(), matched.end());
  }

  MarkResult result{bins.size()};
  if (request.closed) {
    close_or_open(operation, bins, *request.closed, result);
  } else {
    std::erase_if(bins, [&](LocationId bin) {
      return !db::store_pickable(operation.catalogue(), bin, request.pickable);
    });
    if (request.pickable) {
      replan_with(operation.catalogue(), bins);
    } else {
      replan_without(operation, bins);
    }
  }
  result.warnings = operation.commit();
  return result;
}

}  // namespace leafroute

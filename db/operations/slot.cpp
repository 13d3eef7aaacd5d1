#include <fmt/format.h>

#include <algorithm>
#include <leafroute/database.hpp>
#include <map>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "db/operations/checks.hpp"
#include "db/operations/relocating.hpp"
#include "db/operations/site.hpp"
#include "db/storage/slot_store.hpp"
#include "db/storage/stock_store.hpp"
#include "drawing/slot_pages.hpp"
#include "slotting/slotting.hpp"
#include "text/escape.hpp"
#include "text/unicode.hpp"
#include "text/wording.hpp"

namespace leafroute {
namespace {

void check(const SlotRequest& request) {
  db::require_within("moves", request.moves.value_or(0), 0, limits::count);
  db::require_positive("seconds", request.seconds);
  if (request.half_life != 0) db::require_positive("half-life", request.half_life);
  db::require_within("through", request.through.value_or(1), 1, limits::count);
  if (request.through && !request.apply) db::refuse_setting("through", "is only for applying");
}

std::string settings_of(const SlotRequest& request) {
  return fmt::format("{} {} {} {}", request.moves.value_or(SIZE_MAX), request.seconds.value_or(-1),
                     request.half_life.value_or(-1), fmt::join(request.pins, "\n"));
}

bool can_reuse(db::Catalogue& catalogue, const SlotRequest& request) {
  const std::optional<std::string> stored = db::load_slot_settings(catalogue);
  if (!stored || !(request.reuse || request.apply)) return false;
  return settings_of(request) == settings_of({}) ||
         (settings_of(request) == *stored && !db::load_unapplied_moves(catalogue).empty());
}

std::vector<SkuId> pinned_by(db::Catalogue& catalogue, const std::vector<std::string>& patterns) {
  std::vector<SkuId> pinned;
  for (const std::string& pattern : patterns) {
    const std::vector<SkuId> matched = db::skus_matching(catalogue, to_nfc(pattern));
    if (matched.empty()) fail(ErrorCode::not_found, "no SKU matches {}", cited(pattern));
    pinned.insert(pinned.end(), matched.begin(), matched.end());
  }
  return pinned;
}

std::vector<db::StoredMove> rows_of(const MoveSteps& steps, const Site& site,
                                    const std::vector<Stock>& stock) {
  std::map<std::pair<SkuId, LocationId>, Quantity> quantities;
  for (const Stock& lot : stock) {
    Quantity& sum = quantities[{lot.sku, lot.location}];
    sum = std::min(sum + lot.quantity, unlimited);
  }
  std::vector<db::StoredMove> rows;
  for (std::size_t number = 1; number <= steps.size(); ++number) {
    const MoveStep& step = steps[number - 1];
    for (const Relocation& move : step.moves) {
      const Facing& facing = site.facings[move.facing];
      rows.push_back({number, facing.sku, move.from, move.to,
                      step.saving / static_cast<double>(step.moves.size()),
                      quantities.at({facing.sku, facing.home})});
    }
  }
  return rows;
}

void warn_of_doubts(db::Operation& operation, const SlotProposal& proposal, std::size_t orders) {
  if (proposal.steps.empty()) return;
  if (proposal.walks.empty()) {
    operation.warn(
        {fmt::format("{} too little history to judge a saving on, so none is promised: the moves "
                     "suit these orders, and may suit no others",
                     counted(orders, "order is", "orders are"))});
  } else if (proposal.walks.front().saved_percent <= proposal.walks.front().ci95) {
    operation.warn(
        {"on the latest orders, the saving is not clearly above nothing; these moves may not pay"});
  }
  if (!proposal.savings_exact)
    operation.warn(
        {"the steps are too many to route the orders again after each, so their savings are "
         "estimates in which every line keeps to its present pick face"});
}

void search(db::Operation& operation, const SlotRequest& request, const Stopwatch& watch) {
  db::Catalogue& catalogue = operation.catalogue();
  const std::vector<Stock> stock = db::load_stock(catalogue);
  if (stock.empty()) fail("there is no stock to move; import the inventory");
  Restrictions restrictions = db::load_restrictions(catalogue);
  restrictions.pinned = pinned_by(catalogue, request.pins);
  SiteBuilder built = db::load_site(operation, stock, restrictions);

  SlotSettings settings{db::search_settings(operation, request.seconds, "Slotting"), request.moves,
                        request.half_life};
  if (request.seconds) *settings.search.seconds -= watch.seconds();
  if (request.half_life == 0) settings.half_life = HUGE_VAL;
  if (request.half_life > 0 && built.orders.front().day == built.orders.back().day)
    operation.warn({"the orders have no dates that differ, so they all weigh alike"});
  const std::size_t orders = built.orders.size();
  const SlotProposal proposal = propose_slots(built.site, std::move(built.orders), settings);
  warn_of_doubts(operation, proposal, orders);
  db::store_slot_plan(catalogue, settings_of(request),
                      {{{}, orders, proposal.held_out, proposal.walks},
                       proposal.picks_before,
                       proposal.picks_after},
                      rows_of(proposal.steps, built.site, stock));
}

}  // namespace

SlotResult Database::slot(const SlotRequest& request, const Control& control) {
  const Stopwatch watch;
  check(request);
  db::Operation operation(*session_, "slot", control, true);
  const bool reused = can_reuse(operation.catalogue(), request);
  if (!reused) search(operation, request, watch);
  if (operation.cancelled()) {
    operation.warn({"interrupted; the best proposal found so far is stored, and nothing is moved"});
  } else if (request.apply) {
    if (reused && db::load_unapplied_moves(operation.catalogue()).empty())
      operation.warn({"nothing is left to apply of the stored proposal"});
    db::apply_moves(operation, request.through.value_or(SIZE_MAX));
  }
  SlotResult result = db::load_slot_plan(operation.catalogue()).result;
  result.reused = reused;
  result.warnings = operation.commit();
  return result;
}

std::string Database::move_sheet() {
  db::Operation operation(*session_);
  const SlotResult stored = db::load_slot_plan(operation.catalogue()).result;
  if (stored.orders == 0) fail(ErrorCode::not_found, "there is no proposal for moving stock yet");
  return move_sheet_page(stored);
}

}  // namespace leafroute

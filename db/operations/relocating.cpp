#include "db/operations/relocating.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/fail.hpp"
#include "db/operations/site.hpp"
#include "db/storage/slot_store.hpp"
#include "db/storage/staleness.hpp"
#include "db/storage/stock_store.hpp"
#include "text/escape.hpp"

namespace leafroute::db {
namespace {

// The stock, as moves are made on it.
class Racks {
 public:
  Racks(Operation& operation, const Restrictions& restrictions)
      : stock_(load_stock(operation.catalogue())),
        skus_(load_skus(operation.catalogue())),
        site_(SiteBuilder(operation.warehouse(), stock_, skus_.all().size(), restrictions).site),
        held_(site_.room.size()) {
    for (FacingId id = 0; id < site_.facings.size(); ++id) {
      const Facing& facing = site_.facings[id];
      if (!facing.movable) continue;
      facings_[{facing.sku, facing.home}] = id;
      ++held_[to_index(facing.home)];
    }
  }

  // Gives why the first step that cannot be made cannot, or nothing.
  std::string make(std::span<const StoredMove> moves) {
    while (!moves.empty()) {
      const auto size = static_cast<std::size_t>(
          std::ranges::upper_bound(moves, moves[0].step, {}, &StoredMove::step) - moves.begin());
      if (const std::string why = make_step(moves.first(size)); !why.empty())
        return fmt::format("at step {}, {}", moves[0].step, why);
      moves = moves.subspan(size);
    }
    return "";
  }

  std::vector<std::pair<StockId, LocationId>> moved_stock() const {
    std::map<std::pair<SkuId, LocationId>, LocationId> bins;
    for (const auto& [place, facing] : facings_)
      bins[{place.first, site_.facings[facing].home}] = place.second;
    std::vector<std::pair<StockId, LocationId>> moved;
    for (std::size_t id = 0; id < stock_.size(); ++id) {
      const auto bin = bins.find({stock_[id].sku, stock_[id].location});
      if (bin != bins.end() && bin->second != stock_[id].location)
        moved.emplace_back(to_id<StockId>(id), bin->second);
    }
    return moved;
  }

 private:
  std::string make_step(std::span<const StoredMove> moves) {
    const auto trouble = [&](const StoredMove& move, const char* what, LocationId bin) {
      return fmt::format("{} {} {}", cited(skus_.all().at(to_index(move.sku)).code), what,
                         cited(site_.floor.location(bin).code));
    };
    std::vector<FacingId> lifted;
    for (const StoredMove& move : moves) {
      const auto facing = facings_.extract({move.sku, move.from});
      if (facing.empty()) return trouble(move, "is gone from, or must now stay in,", move.from);
      lifted.push_back(facing.mapped());
      --held_[to_index(move.from)];
    }
    for (std::size_t i = 0; i < moves.size(); ++i) {
      const StoredMove& move = moves[i];
      if (++held_[to_index(move.to)] > site_.room[to_index(move.to)] ||
          !facings_.try_emplace({move.sku, move.to}, lifted[i]).second)
        return trouble(move, "no longer has a place in", move.to);
    }
    return "";
  }

  std::vector<Stock> stock_;
  Skus skus_;
  Site site_;
  std::map<std::pair<SkuId, LocationId>, FacingId>
      facings_;                      // The movable ones, by where they are.
  std::vector<std::uint32_t> held_;  // By bin.
};

}  // namespace

void apply_moves(Operation& operation, std::size_t through) {
  Catalogue& catalogue = operation.catalogue();
  std::vector<StoredMove> moves = load_unapplied_moves(catalogue);
  std::erase_if(moves, [&](const StoredMove& move) { return move.step > through; });
  if (moves.empty()) return;
  Racks racks(operation, load_restrictions(catalogue));
  if (const std::string why = racks.make(moves); !why.empty())
    fail(
        "the proposal cannot be applied: {}; finish the work in that bin, or search again. Nothing "
        "was moved",
        why);
  remove_open_plans(catalogue);
  store_applied(catalogue, racks.moved_stock(), moves.back().step);
}

void check_moves_against_stock(Operation& operation) {
  const std::vector<StoredMove> moves = load_unapplied_moves(operation.catalogue());
  if (moves.empty()) return;
  const std::string why = Racks(operation, {}).make(moves);
  if (why.empty()) return;
  remove_slot_plan(operation.catalogue());
  operation.warn(
      {"the proposal for moving stock does not fit this inventory, and is removed: " + why});
}

}  // namespace leafroute::db

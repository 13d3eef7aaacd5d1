#include "allocation/allocator.hpp"

#include <algorithm>
#include <map>

#include <cassert>
#include "allocation/bin_search.hpp"
#include "base/parallel.hpp"

namespace leafroute {
namespace {

// Orders are planned this many at a time against the same stock, whatever the number of threads.
constexpr std::size_t wave_size = 32;

// What is left of one lot in one bin.
struct Supply {
  SkuId sku;
  LocationId location;
  Quantity quantity;
  StockId stock;
};

// What a rule puts before the walk: stock of a lower rank is used up first.
Date rank_of(const Stock& stock, AllocationRule rule) {
  if (rule == AllocationRule::fefo) return stock.expiry;
  return rule == AllocationRule::fifo ? stock.received : no_date;
}

}  // namespace

// Plans one order at a time, without changing the stock.
class Allocator::Planner {
 public:
  Planner(const Allocator& allocator, TourPricer* pricer)
      : allocator_(allocator), pricer_(pricer) {}

  void plan(const OrderLines& order, Allocation& allocation) {
    allocation_ = &allocation;
    allocation.picks.clear();
    allocation.shortages.clear();
    needs_.clear();
    need_lots_.clear();
    lines_ = order;
    // A SKU's lines come together, those that name a bin first. Lines without one keep their order.
    const auto key = [](const OrderLine& line) {
      return std::pair(line.sku, line.sku != no_sku && line.location == no_location);
    };
    if (!std::ranges::is_sorted(lines_, {}, key)) std::ranges::stable_sort(lines_, {}, key);
    for (std::size_t i = 0; i < lines_.size(); ++i) {
      OrderLine line = lines_[i];
      if (i == 0 || lines_[i - 1].sku != line.sku) load_lots(line.sku);
      if (line.location != no_location) {
        serve_from_named_bin(line);
        continue;
      }
      for (; i + 1 < lines_.size() && lines_[i + 1].sku == line.sku; ++i)
        line.quantity += lines_[i + 1].quantity;
      serve_from_any_bin(line);
    }
    if (!needs_.empty()) settle_needs();
  }

 private:
  const Stock& stock(const Supply& lot) const { return allocator_.stock_[to_index(lot.stock)]; }

  void load_lots(SkuId sku) {
    lots_.clear();
    if (to_index(sku) >= allocator_.usable_.size()) return;
    for (const StockId id : allocator_.usable_[to_index(sku)]) {
      const Stock& lot = allocator_.stock_[to_index(id)];
      if (lot.quantity > 0) lots_.push_back({sku, lot.location, lot.quantity, id});
    }
  }

  // Picks up to `wanted` from the lots in a bin, or in any, and gives what is still wanted.
  Quantity draw(std::span<Supply> lots, LocationId bin, Quantity wanted) {
    for (Supply& lot : lots) {
      const Quantity taken = std::min(wanted, lot.quantity);
      if (taken == 0 || (bin != no_location && lot.location != bin)) continue;
      allocation_->picks.push_back({lot.sku, lot.location, taken, lot.stock});
      lot.quantity -= taken;
      wanted -= taken;
    }
    return wanted;
  }

  void serve_from_named_bin(OrderLine line) {
    const bool untracked = line.sku == no_sku || !allocator_.has_inventory_;
    if (untracked && !allocator_.closed_[to_index(line.location)]) {
      allocation_->picks.push_back({line.sku, line.location, line.quantity});
      return;
    }
    line.quantity = draw(lots_, line.location, line.quantity);
    if (line.quantity > 0)
      allocation_->shortages.push_back({line.sku, line.location, line.quantity});
  }

  // Takes whole ranks while they are needed whole. The rank that is needed in part is a choice.
  void serve_from_any_bin(OrderLine line) {
    std::erase_if(lots_, [](const Supply& lot) { return lot.quantity == 0; });
    const auto rank = [&](const Supply& lot) {
      return rank_of(stock(lot), allocator_.settings_.rule);
    };
    for (std::size_t begin = 0, end = 0; begin < lots_.size() && line.quantity > 0; begin = end) {
      Quantity held = 0;
      bool one_bin = true;
      for (; end < lots_.size() && rank(lots_[end]) == rank(lots_[begin]); ++end) {
        held = std::min(held + lots_[end].quantity, unlimited);
        one_bin = one_bin && lots_[end].location == lots_[begin].location;
      }
      const std::span<Supply> equals(lots_.data() + begin, end - begin);
      if (!one_bin && held > line.quantity) {
        add_need(equals, line.quantity);
        return;
      }
      line.quantity = draw(equals, no_location, line.quantity);
    }
    if (line.quantity > 0)
      allocation_->shortages.push_back({line.sku, line.location, line.quantity});
  }

  void add_need(std::span<const Supply> lots, Quantity quantity) {
    std::map<LocationId, Quantity> by_bin;
    for (const Supply& lot : lots)
      by_bin[lot.location] = std::min(by_bin[lot.location] + lot.quantity, quantity);
    Need need{quantity};
    for (const auto& [location, available] : by_bin) need.bins.push_back({location, available});
    std::ranges::stable_sort(need.bins, std::greater<>(), &Need::Bin::available);
    if (allocator_.settings_.rule == AllocationRule::fewest_bins) {
      for (need.most_bins = 0; quantity > 0; ++need.most_bins)
        quantity -= need.bins[need.most_bins].available;
    }
    needs_.push_back(std::move(need));
    need_lots_.emplace_back(lots.begin(), lots.end());
  }

  void settle_needs() {
    Picks fixed;
    locations_of(allocation_->picks, fixed);
    const AllocationSettings& settings = allocator_.settings_;
    Covers covers = choose_bins(allocator_.warehouse_, *pricer_, fixed, needs_, settings.effort,
                                Random(settings.seed));
    for (std::size_t i = 0; i < needs_.size(); ++i) {
      // The emptiest bins are drawn on first, which frees them.
      std::ranges::sort(covers[i], std::greater<>());
      Quantity wanted = needs_[i].quantity;
      for (const std::size_t bin : covers[i])
        wanted = draw(need_lots_[i], needs_[i].bins[bin].location, wanted);
      assert(wanted == 0);
    }
  }

  const Allocator& allocator_;
  TourPricer* pricer_;
  Allocation* allocation_ = nullptr;
  OrderLines lines_;
  std::vector<Supply> lots_;  // What is left of the current SKU.
  std::vector<Need> needs_;
  std::vector<std::vector<Supply>> need_lots_;
};

Allocator::Allocator(const Warehouse& warehouse, std::optional<std::vector<Stock>> inventory,
                     const Picks& closed, const AllocationSettings& settings)
    : warehouse_(warehouse),
      has_inventory_(inventory),
      stock_(std::move(inventory).value_or(std::vector<Stock>())),
      closed_(warehouse.locations().size()),
      settings_(settings) {
  for (const LocationId bin : closed) closed_[to_index(bin)] = true;
  bool has_choices = false;
  for (std::size_t id = 0; id < stock_.size(); ++id) {
    const Stock& lot = stock_[id];
    if (!lot.pickable || closed_[to_index(lot.location)] || lot.expiry < settings.as_of) continue;
    usable_.resize(std::max(usable_.size(), to_index(lot.sku) + 1));
    auto& lots = usable_[to_index(lot.sku)];
    lots.push_back(to_id<StockId>(id));
    has_choices = has_choices || stock_[to_index(lots.front())].location != lot.location;
  }
  for (auto& lots : usable_) {
    std::ranges::sort(lots, {}, [&](StockId id) {
      const Stock& lot = stock_[to_index(id)];
      return std::tuple(rank_of(lot, settings.rule), lot.expiry, lot.received, id);
    });
  }
  if (has_choices)
    pricers_.assign(std::min(settings.threads, wave_size),
                    TourPricer(warehouse, settings.use_lanes));
}

void Allocator::reserve(const PickLines& picks) {
  for (const PickLine& pick : picks) {
    if (pick.stock == no_stock) continue;
    Quantity& left = stock_.at(to_index(pick.stock)).quantity;
    if (left != unlimited) left -= pick.quantity;
  }
}

bool Allocator::try_reserve(const PickLines& picks) {
  reserve(picks);
  const auto overdrawn = [&](const PickLine& pick) {
    return pick.stock != no_stock && stock_[to_index(pick.stock)].quantity < 0;
  };
  if (std::ranges::none_of(picks, overdrawn)) return true;
  PickLines returned = picks;
  for (PickLine& pick : returned) pick.quantity = -pick.quantity;
  reserve(returned);
  return false;
}

void Allocator::allocate(std::span<const OrderLines> orders, std::span<Allocation> allocations) {
  std::vector<Planner> planners;
  planners.reserve(pricers_.size());
  for (TourPricer& pricer : pricers_) planners.emplace_back(*this, &pricer);
  if (planners.empty()) planners.emplace_back(*this, nullptr);
  for (std::size_t first = 0; first < orders.size(); first += wave_size) {
    const std::size_t count = std::min(wave_size, orders.size() - first);
    parallel_for(count, planners.size(), [&](std::size_t worker, std::size_t i) {
      planners[worker].plan(orders[first + i], allocations[first + i]);
    });
    // Stock only shrinks, so a plan whose picks are all still there still obeys its rule.
    for (std::size_t i = first; i < first + count; ++i) {
      if (try_reserve(allocations[i].picks)) continue;
      planners[0].plan(orders[i], allocations[i]);
      reserve(allocations[i].picks);
    }
  }
}

}  // namespace leafroute

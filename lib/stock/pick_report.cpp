#include "stock/pick_report.hpp"

#include <algorithm>

namespace leafroute {

PickReport::PickReport(Allocation planned, const std::vector<Stock>& stock)
    : planned_(std::move(planned)), stock_(stock), taken_(planned_.picks.size()) {}

void PickReport::take_all() {
  std::ranges::transform(planned_.picks, taken_.begin(), &PickLine::quantity);
}

std::optional<Quantity> PickReport::take(SkuId sku, LocationId bin, std::string_view lot,
                                         Quantity quantity) {
  bool found = false;
  for (std::size_t i = 0; i < taken_.size(); ++i) {
    const PickLine& pick = planned_.picks[i];
    const std::string_view own_lot =
        pick.stock == no_stock ? "" : std::string_view(stock_.at(to_index(pick.stock)).lot);
    if ((sku != no_sku && sku != pick.sku) || (bin != no_location && bin != pick.location) ||
        (!lot.empty() && !own_lot.empty() && lot != own_lot))
      continue;
    found = true;
    const Quantity before = taken_[i].value_or(0);
    const Quantity part = std::min(quantity, pick.quantity - before);
    taken_[i] = before + part;
    quantity -= part;
  }
  return found ? std::optional(quantity) : std::nullopt;
}

PickLines PickReport::taken() const {
  PickLines picks = planned_.picks;
  for (std::size_t i = 0; i < picks.size(); ++i) picks[i].quantity = taken_[i].value_or(0);
  return picks;
}

PickLines PickReport::short_picks() const {
  PickLines picks;
  for (std::size_t i = 0; i < taken_.size(); ++i) {
    if (taken_[i] && *taken_[i] < planned_.picks[i].quantity) picks.push_back(planned_.picks[i]);
  }
  return picks;
}

bool PickReport::has_every_pick() const {
  return std::ranges::count(taken_, std::optional<Quantity>()) == 0;
}

bool PickReport::is_complete() const { return taken() == planned_.picks; }

OrderLines PickReport::lines_left(const OrderLines& lines) const {
  OrderLines left;
  for (std::size_t i = 0; i < taken_.size(); ++i) {
    const PickLine& pick = planned_.picks[i];
    OrderLine rest{pick.sku, no_location, pick.quantity - taken_[i].value_or(0)};
    if (rest.quantity == 0) continue;
    const LotId lot = pick.stock == no_stock ? no_lot : stock_.at(to_index(pick.stock)).lot_id;
    for (const OrderLine& line : lines) {
      if (line.sku == pick.sku && line.lot == lot) rest.lot = lot;
      // Without a SKU, or without an inventory, no other bin is known.
      if (line.sku == pick.sku && line.location == pick.location &&
          (!taken_[i] || pick.stock == no_stock))
        rest.location = pick.location;
    }
    left.push_back(rest);
  }
  if (left.empty()) return left;
  for (const Shortage& shortage : planned_.shortages)
    left.push_back({shortage.sku, shortage.location, shortage.quantity, shortage.lot});
  return left;
}

PickLines used_up(const PickLines& reserved, PickLines taken) {
  PickLines used = reserved;
  for (PickLine& part : used) part.quantity = 0;
  for (const bool same_row : {true, false}) {
    for (std::size_t i = 0; i < used.size(); ++i) {
      for (PickLine& pick : taken) {
        if (pick.sku != used[i].sku || pick.location != used[i].location ||
            (same_row && pick.stock != used[i].stock))
          continue;
        const Quantity part = std::min(reserved[i].quantity - used[i].quantity, pick.quantity);
        used[i].quantity += part;
        pick.quantity -= part;
      }
    }
  }
  return used;
}

}  // namespace leafroute

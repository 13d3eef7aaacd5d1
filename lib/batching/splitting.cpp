#include "batching/splitting.hpp"

#include "base/limits.hpp"

namespace leafroute {
namespace {

// The most of a pick that fits beside a load.
Quantity room_for(PickLine pick, const Load& load, const Load& limit, const LoadOf& load_of) {
  if ((load + load_of(pick)).within(limit)) return pick.quantity;
  Quantity fits = 0;
  for (Quantity too_many = (pick.quantity + one_unit - 1) / one_unit; fits + 1 < too_many;) {
    const Quantity units = (fits + too_many) / 2;
    pick.quantity = units * one_unit;
    ((load + load_of(pick)).within(limit) ? fits : too_many) = units;
  }
  return fits * one_unit;
}

}  // namespace

std::vector<PickLines> split_into_loads(const PickLines& picks, const Load& limit,
                                        const LoadOf& load_of) {
  std::vector<PickLines> parts(1);
  Load load;
  for (PickLine pick : picks) {
    while (pick.quantity > 0) {
      PickLine part = pick;
      part.quantity = room_for(pick, load, limit, load_of);
      if (part.quantity == 0 && !parts.back().empty()) {
        if (parts.size() == limits::order_parts) return {};
        parts.emplace_back();
        load = {};
        continue;
      }
      if (part.quantity == 0) part.quantity = std::min(pick.quantity, one_unit);
      parts.back().push_back(part);
      load = load + load_of(part);
      pick.quantity -= part.quantity;
    }
  }
  return parts;
}

}  // namespace leafroute

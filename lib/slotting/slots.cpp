#include "slotting/slots.hpp"

#include <algorithm>
#include <cassert>
#include <tuple>
#include <utility>

#include "slotting/walks.hpp"
#include "warehouse/graph_legs.hpp"

namespace leafroute {

Slots::Slots(const Site& site) : homes(site.facings.size()), round_trips(site.room.size()) {
  const Warehouse& floor = site.floor;
  for (std::size_t bin = 0; bin < site.room.size(); ++bin)
    bins.insert(bins.end(), site.room[bin], to_id<LocationId>(bin));
  std::ranges::sort(bins, {}, [&](LocationId id) {
    const Location& bin = floor.location(id);
    return std::tuple(std::string_view(bin.zone), bin.segment, bin.position, id);
  });

  GraphLegs legs(floor);
  LegTable table;
  std::vector<SlotId> last_slots(site.room.size());
  for (SlotId slot = 0; slot < bins.size(); ++slot) {
    if (slot == 0 || floor.location(bins[slot]).zone != floor.location(bins[slot - 1]).zone)
      nearest_first.emplace_back();
    nearest_first.back().push_back(slot);
    zones.push_back(static_cast<std::uint32_t>(nearest_first.size() - 1));
    last_slots[to_index(bins[slot])] = slot;
    legs.fill({{bins[slot]}}, table);
    round_trips[to_index(bins[slot])] = table(0, 1) + table(1, 0);
  }
  for (std::vector<SlotId>& zone : nearest_first) {
    std::ranges::stable_sort(zone, {}, [&](SlotId slot) {
      return std::pair(round_trips[to_index(bins[slot])], floor.location(bins[slot]).level);
    });
  }

  owners.assign(bins.size(), no_facing);
  for (FacingId facing = 0; facing < site.facings.size(); ++facing) {
    if (!site.facings[facing].movable) continue;
    homes[facing] = last_slots[to_index(site.facings[facing].home)]--;
    assert(bins[homes[facing]] == site.facings[facing].home);
    owners[homes[facing]] = facing;
  }
}

Arrangement::Arrangement(const Site& site, const Slots& slots)
    : site_(&site),
      slots_(&slots),
      placement_(site.present()),
      slot_of_(slots.homes),
      occupants_(slots.owners) {}

bool Arrangement::may_swap(FacingId facing, SlotId slot) const {
  const FacingId other = occupants_[slot];
  const LocationId bin = slots_->bins[slot];
  return bin != placement_[facing] && site_->may_hold(bin, facing) &&
         (other == no_facing || (site_->facings[other].sku != site_->facings[facing].sku &&
                                 site_->may_hold(placement_[facing], other)));
}

int Arrangement::displaces(FacingId facing, SlotId slot) const {
  const auto change = [&](FacingId moved, LocationId to) {
    if (moved == no_facing) return 0;
    const LocationId home = site_->facings[moved].home;
    return static_cast<int>(to != home) - static_cast<int>(placement_[moved] != home);
  };
  return change(facing, slots_->bins[slot]) + change(occupants_[slot], placement_[facing]);
}

void Arrangement::swap(FacingId facing, SlotId slot) {
  assert(site_->facings[facing].movable);
  displaced_ += static_cast<std::size_t>(displaces(facing, slot));
  const SlotId left = std::exchange(slot_of_[facing], slot);
  const FacingId other = occupants_[left] = std::exchange(occupants_[slot], facing);
  placement_[facing] = slots_->bins[slot];
  if (other == no_facing) return;
  slot_of_[other] = left;
  placement_[other] = slots_->bins[left];
}

std::size_t Arrangement::chain_length(FacingId facing, std::size_t most) const {
  std::size_t length = 1;
  for (FacingId next = slots_->owners[slot_of_[facing]]; next != no_facing && length < most;
       next = slots_->owners[slot_of_[next]], ++length) {
    if (next == facing) return length;
  }
  for (FacingId next = occupants_[slots_->homes[facing]]; next != no_facing && length < most;
       next = occupants_[slots_->homes[next]])
    ++length;
  return length;
}

Arrangement fastest_nearest(const Site& site, const Slots& slots,
                            std::span<const PastOrder> orders) {
  const auto of_facing = orders_by_facing(site, orders);
  std::vector<FacingId> fastest_first = indexes_below(site.facings.size());
  std::ranges::stable_sort(fastest_first, std::greater<>(),
                           [&](FacingId facing) { return of_facing[facing].size(); });
  Arrangement arrangement(site, slots);
  std::vector<std::size_t> filled(slots.nearest_first.size());
  for (const FacingId facing : fastest_first) {
    if (!site.facings[facing].movable || of_facing[facing].empty()) continue;
    const std::uint32_t zone = slots.zones[slots.homes[facing]];
    const SlotId slot = slots.nearest_first[zone][filled[zone]];
    const FacingId other = arrangement.occupant(slot);
    if (!site.may_hold(slots.bins[slot], facing) ||
        (other != no_facing && !site.may_hold(arrangement.placement()[facing], other)))
      continue;
    if (other != facing) arrangement.swap(facing, slot);
    ++filled[zone];
  }
  return arrangement;
}

}  // namespace leafroute

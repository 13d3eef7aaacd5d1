#pragma once

#include <span>
#include <vector>

#include "slotting/site.hpp"

namespace leafroute {

/// A place for one movable facing. A bin has as many as it has room for.
using SlotId = std::uint32_t;

/// The slots of a site, numbered zone by zone and then along the aisles.
struct Slots {
  explicit Slots(const Site& site);

  Picks bins;  ///< By slot, like the next two.
  std::vector<std::uint32_t> zones;
  std::vector<FacingId> owners;                    ///< Who has it at present.
  std::vector<SlotId> homes;                       ///< By facing, if it is movable.
  std::vector<double> round_trips;                 ///< By bin, if it has a slot.
  std::vector<std::vector<SlotId>> nearest_first;  ///< By zone.
};

/// Which facing is in which slot.
class Arrangement {
 public:
  /// As it is at present.
  Arrangement(const Site& site, const Slots& slots);

  const Placement& placement() const { return placement_; }
  SlotId slot_of(FacingId facing) const { return slot_of_[facing]; }
  FacingId occupant(SlotId slot) const { return occupants_[slot]; }
  /// How many facings are not in their own bins.
  std::size_t displaced() const { return displaced_; }

  /// The facing goes to the slot, and whatever is there takes its place.
  bool may_swap(FacingId facing, SlotId slot) const;
  void swap(FacingId facing, SlotId slot);
  /// By how much such a swap would change displaced().
  int displaces(FacingId facing, SlotId slot) const;
  /// How many facings wait for each other's slots together with this one, counted up to `most`.
  std::size_t chain_length(FacingId facing, std::size_t most) const;

 private:
  const Site* site_;
  const Slots* slots_;
  Placement placement_;
  std::vector<SlotId> slot_of_;
  std::vector<FacingId> occupants_;
  std::size_t displaced_ = 0;
};

/// The usual advice: within each zone, the facing in most orders gets the shortest round trip, and
/// so on.
Arrangement fastest_nearest(const Site& site, const Slots& slots,
                            std::span<const PastOrder> orders);

}  // namespace leafroute

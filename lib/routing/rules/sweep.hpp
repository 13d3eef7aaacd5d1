#pragma once

#include <functional>
#include <leafroute/route.hpp>
#include <span>
#include <string>
#include <vector>

#include "warehouse/pick_sorter.hpp"
#include "warehouse/shortest_paths.hpp"

namespace leafroute {

/// Why the aisles cannot be taken one after another; empty if they can.
std::string obstacle_to_sweeping(const Warehouse& warehouse);
/// The same, for rules that also walk aisles right through.
std::string obstacle_to_crossing(const Warehouse& warehouse);

/// The picks that an order still has in one aisle of one block, from the inner end.
struct AisleWork {
  std::size_t aisle;
  std::size_t block;
  SegmentId segment;
  std::span<const LocationId> picks;
};

/// Routes by a rule, which says how to serve one block. Over several blocks it follows Roodbergen
/// and de Koster (2001): up the first aisle with picks to the farthest block, and then block by
/// block toward the front.
class Sweep {
 public:
  /// Serves the aisles of a block, in the given order, and ends on the block's inner lane.
  using Rule = std::function<void(Sweep&, std::span<const AisleWork>)>;

  /// `from_inner` serves the farthest block and `from_outer` each later one. Without `from_outer`,
  /// `from_inner` gets the work of all blocks at once, by aisle and then by block.
  Sweep(const Warehouse& warehouse, Rule from_inner, Rule from_outer);

  void solve(const Picks& order, Route& route);

  const Warehouse& warehouse() const { return warehouse_; }
  /// A block of an aisle with nothing to pick.
  AisleWork passage(std::size_t aisle, std::size_t block) const;
  /// Goes to one end of an aisle along the cross aisle there, and walks it to the other end.
  void traverse(const AisleWork& work, bool from_inner);
  /// Goes to one end of an aisle, serves its picks and comes back out. No picks, no walk.
  void dip(const AisleWork& work, bool from_inner);

 private:
  std::vector<AisleWork> work_of(const Picks& sorted) const;
  void serve_blocks(std::vector<AisleWork> work);
  void enter_and_pick(const AisleWork& work, bool from_inner);
  NodeId end_of(const AisleWork& work, bool inner) const;

  Warehouse warehouse_;
  Rule from_inner_;
  Rule from_outer_;
  PickSorter sorter_;
  std::vector<std::vector<SegmentId>> grid_;  // By block, then by aisle.
  std::vector<ShortestPaths> lanes_;
  ShortestPaths anywhere_;
  WalkBuilder* builder_ = nullptr;
  std::size_t aisle_ = 0;  // The aisle last entered.
};

}  // namespace leafroute

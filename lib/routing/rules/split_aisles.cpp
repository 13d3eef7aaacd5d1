// Midpoint and largest-gap are one rule, which differs only in where it splits an aisle.
#include <algorithm>

#include "routing/rules/sweep.hpp"
#include "routing/solver.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

// Gives how many of an aisle's picks are served from its inner end.
using Split = std::size_t (*)(const Warehouse&, const AisleWork&);

std::size_t at_midpoint(const Warehouse& warehouse, const AisleWork& work) {
  const double middle = warehouse.segment(work.segment).length / 2;
  return static_cast<std::size_t>(std::ranges::count_if(
      work.picks, [&](LocationId pick) { return warehouse.location(pick).position <= middle; }));
}

std::size_t at_largest_gap(const Warehouse& warehouse, const AisleWork& work) {
  std::size_t split = 0;
  double largest = 0;
  double previous = 0;
  for (std::size_t i = 0; i <= work.picks.size(); ++i) {
    const double next = i < work.picks.size() ? warehouse.location(work.picks[i]).position
                                              : warehouse.segment(work.segment).length;
    if (next - previous >= largest) {
      largest = next - previous;
      split = i;
    }
    previous = next;
  }
  return split;
}

// Out along the outer lane, through the last aisle, and back along the inner lane.
void go_round(Sweep& sweep, std::span<const AisleWork> work, Split split) {
  std::vector<AisleWork> on_the_way_back;
  for (const AisleWork& part : work.first(work.size() - 1)) {
    const std::size_t inner = split(sweep.warehouse(), part);
    sweep.dip({part.aisle, part.block, part.segment, part.picks.subspan(inner)}, false);
    on_the_way_back.push_back({part.aisle, part.block, part.segment, part.picks.first(inner)});
  }
  sweep.traverse(work.back(), false);
  std::for_each(on_the_way_back.rbegin(), on_the_way_back.rend(),
                [&](const AisleWork& part) { sweep.dip(part, true); });
}

std::unique_ptr<Solver> make_splitting(const Warehouse& warehouse, Split split) {
  const auto from_inner = [split](Sweep& sweep, std::span<const AisleWork> work) {
    if (work.size() == 1) {
      sweep.dip(work.front(), true);
    } else {
      sweep.traverse(work.front(), true);
      go_round(sweep, work.subspan(1), split);
    }
  };
  const auto from_outer = [split](Sweep& sweep, std::span<const AisleWork> work) {
    go_round(sweep, work, split);
  };
  return std::make_unique<OneByOne<Sweep>>(Sweep(warehouse, from_inner, from_outer));
}

}  // namespace

std::unique_ptr<Solver> make_midpoint(const Warehouse& warehouse,
                                      const RouterOptions& /*options*/) {
  return make_splitting(warehouse, at_midpoint);
}

std::unique_ptr<Solver> make_largest_gap(const Warehouse& warehouse,
                                         const RouterOptions& /*options*/) {
  return make_splitting(warehouse, at_largest_gap);
}

}  // namespace leafroute

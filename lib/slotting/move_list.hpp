#pragma once

#include "slotting/forecast.hpp"

namespace leafroute {

struct Relocation {
  FacingId facing;
  LocationId from;
  LocationId to;
};

/// Relocations after which no bin holds too much, so that a site can stop there. They are in a
/// sequence in which each bin is left before it is filled, except for the first of a ring.
struct MoveStep {
  std::vector<Relocation> moves;
  double saving = 0;  ///< On the walks of all orders, after the steps before it.
};
using MoveSteps = std::vector<MoveStep>;

/// Leads from the present placement toward another, the steps that save most for each move
/// first, for as long as the forecast gains. Without a limit, long chains are broken into swaps,
/// and so a facing may move twice. The savings are for orders that keep their facings.
MoveSteps list_moves(const Site& site, std::span<const PastOrder> orders, const Forecast& forecast,
                     Walks& walks, const Placement& target, std::optional<std::size_t> most_moves);

/// Sets the savings to what routing gives, and says whether it could in reasonable time.
bool restate_savings(const Site& site, const PastOrders& orders, Walks& walks, MoveSteps& steps);

Placement placement_after(const Site& site, const MoveSteps& steps);

}  // namespace leafroute

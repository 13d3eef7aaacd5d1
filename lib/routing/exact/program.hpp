#pragma once

#include <cstdint>
#include <leafroute/warehouse.hpp>
#include <optional>
#include <vector>

namespace leafroute::exact {

/// The ways in which a shortest tour can use a segment. The last three enter it, turn at a pick
/// and come back, so a segment without locations has only the first three. They name the ends that
/// the tour must reach, and an end that is of no use costs nothing, so `from_both` is the cheapest.
enum class Option : std::uint8_t { unused, once, twice, from_start, from_end, from_both };
inline constexpr std::size_t option_count = 6;
inline constexpr std::size_t options_without_picks = 3;

/// A length in fixed point. Any two can be added without overflow.
using Cost = std::uint32_t;
inline constexpr Cost impossible = 0x7fff'ffff;

/// One way to reach a state: the left part's state in the low half, the right's in the high half.
using Step = std::uint32_t;
inline constexpr unsigned step_shift = 16;
inline constexpr Step step_mask = 0xffff;

/// Fills the table of a part from those of its two halves. A slot holds one state's cost.
struct Merge {
  std::uint32_t left_part;
  std::uint32_t right_part;
  std::uint32_t part;
  std::uint32_t left_slot;
  std::uint32_t right_slot;
  std::uint32_t slot;
  std::uint32_t first_state;
  std::uint32_t states;
  std::uint32_t forced_states;  ///< The first so many have only one step each.
};

/// The dynamic program of one warehouse, which no order changes. Segment s has its option costs in
/// the slots from s * option_count on, and one slot of zero follows those. The last merge has one
/// state: the complete tour.
struct Program {
  std::vector<Merge> merges;
  std::vector<std::uint32_t> step_ends;  ///< For each state, where its steps end.
  std::vector<Step> steps;
  std::size_t segments = 0;
  std::size_t parts = 0;
  std::size_t slots = 0;
  std::size_t least_budget = 0;  ///< With which its states can be enumerated.
};

class MergeTree;

/// Gives nothing if enumerating the states would take more steps than the budget.
std::optional<Program> compile(const Warehouse& warehouse, const MergeTree& tree,
                               std::size_t step_budget);

}  // namespace leafroute::exact

#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "routing/exact/merge_tree.hpp"
#include "routing/exact/program.hpp"

namespace leafroute::exact {

/// How a partial tour meets a boundary, five bits for each junction: 0 if it is unvisited, else
/// twice the number of its component (from 1, in order of appearance), plus 1 if its degree is odd.
using State = std::uint64_t;

inline constexpr State untouched = 0;
inline constexpr State complete = State{1} << 63U;  ///< The tour is closed; nothing may be added.

/// The state of a single segment under an option.
State state_of(const Segment& segment, Option option);

/// The rule by which the states of two given parts combine.
class StateMerger {
 public:
  StateMerger(const Warehouse& warehouse, const Boundary& left, const Boundary& right,
              const Boundary& united);

  /// Nothing if no tour can come of the pair.
  std::optional<State> merge(State left, State right) const;

 private:
  // A junction on either boundary. Where it is absent, its shift points at bits that are zero.
  struct Junction {
    unsigned left_shift;
    unsigned right_shift;
    bool stays;
    bool must_visit;
    bool must_be_odd;
  };
  std::array<Junction, 2 * widest_boundary> junctions_{};
  std::size_t count_ = 0;
};

}  // namespace leafroute::exact

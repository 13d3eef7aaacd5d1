#pragma once

#include <cstdint>
#include <vector>

namespace leafroute::exact {

/// A way to reach a state: one state of each half of its part.
struct Way {
  std::uint16_t left;
  std::uint16_t right;
};

using WaysByState = std::vector<std::vector<Way>>;

/// Which states of a part cost no more than which others, whatever the order. A way whose halves
/// cost no less than those of another way to the same state can never be needed.
class Dominance {
 public:
  /// Knows only that each state costs what it costs.
  Dominance() = default;
  /// For the first `options` options of a segment.
  static Dominance of_segment(std::size_t options);
  /// Drops the ways that are never needed, and gives what follows for their states.
  static Dominance of_merge(const Dominance& left, const Dominance& right, WaysByState& ways);

  bool no_dearer(std::size_t a, std::size_t b) const {
    return a == b || (states_ > 0 && no_dearer_[a * states_ + b] != 0);
  }

 private:
  explicit Dominance(std::size_t states) : states_(states), no_dearer_(states * states) {}

  std::size_t states_ = 0;
  std::vector<std::uint8_t> no_dearer_;
};

}  // namespace leafroute::exact

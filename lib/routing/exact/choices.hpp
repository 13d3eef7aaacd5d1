#pragma once

#include <leafroute/ids.hpp>

#include "routing/exact/program.hpp"

namespace leafroute::exact {

/// One lane of what a kernel has chosen for the segments.
struct Choices {
  static constexpr std::uint32_t word_bits = 32;

  const std::uint32_t* options;
  /// For each word of segments, those that are walked through once, and then those walked twice.
  const std::uint32_t* sets;
  std::size_t lanes;

  Option option_of(SegmentId segment) const {
    return to_id<Option>(options[to_index(segment) * lanes]);
  }
  /// For `once` and `twice` only. Bit i stands for segment word * word_bits + i.
  std::uint32_t segments_with(Option option, std::size_t word) const {
    return sets[(2 * word + (option == Option::twice ? 1 : 0)) * lanes];
  }
};

}  // namespace leafroute::exact

#pragma once

#include <cstdint>
#include <string>

#include "routing/exact/program.hpp"

namespace leafroute::exact {

/// Runs a program for `lanes` orders at once. In every array, entry i of lane l is at
/// i * lanes + l, and the arrays are aligned for the widest vectors. All kernels break ties alike.
struct Kernel {
  std::string name;
  std::size_t lanes;
  /// Fills the tables in `costs` from the segments' option costs there.
  void (*measure)(const Program& program, Cost* costs);
  /// Does the same, notes each state's best step in `choices`, and traces those back to leave
  /// each part's state in `chosen`. A segment's state is its Option.
  void (*solve)(const Program& program, Cost* costs, Step* choices, std::uint32_t* chosen);
};

/// Plain C++, one order at a time.
Kernel scalar_kernel();

/// The widest vector instructions that this processor has.
Kernel vector_kernel();

}  // namespace leafroute::exact

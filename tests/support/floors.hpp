#pragma once

#include <leafroute/error.hpp>
#include <leafroute/layout.hpp>
#include <leafroute/route.hpp>
#include <string>

#include "base/random.hpp"

namespace leafroute::test {

/// Aisles A, B, ... lie 4 apart. Each is `bays` + 2 long, and bay b, "A-b", lies b + 0.5 along it.
/// The I/O point is at the front end of aisle A.
Warehouse grid(int aisles, int bays, int cross_aisles = 2);

/// A connected graph with dead ends, parallel segments, ties, and locations on junctions. Half of
/// them end somewhere else than they start.
Warehouse random_graph(Random& random);

/// A small floor of a built-in layout, with random dimensions and angles.
Layout random_layout(const std::string& name, Random& random);

/// With repeats.
Picks random_picks(const Warehouse& warehouse, std::size_t count, Random& random);

Picks picks_at(const Warehouse& warehouse, const std::vector<std::string>& codes);

/// The message of the Error that `work` throws.
template <class Work>
std::string error_of(Work work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace leafroute::test

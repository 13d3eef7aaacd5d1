#include "routing/rules/sweep.hpp"
#include "routing/solver.hpp"

namespace leafroute {
namespace {

// Each aisle is entered from the front, through as many blocks as it takes, and left the same way.
void in_and_back(Sweep& sweep, std::span<const AisleWork> work) {
  std::size_t block = 0;
  for (std::size_t i = 0; i < work.size(); ++i) {
    const AisleWork& part = work[i];
    for (; block < part.block; ++block) sweep.traverse(sweep.passage(part.aisle, block), true);
    if (i + 1 < work.size() && work[i + 1].aisle == part.aisle) {
      sweep.traverse(part, true);
      ++block;
      continue;
    }
    sweep.dip(part, true);
    for (; block > 0; --block) sweep.traverse(sweep.passage(part.aisle, block - 1), false);
  }
}

}  // namespace

std::unique_ptr<Solver> make_return(const Warehouse& warehouse, const RouterOptions& /*options*/) {
  return std::make_unique<OneByOne<Sweep>>(Sweep(warehouse, in_and_back, nullptr));
}

}  // namespace leafroute

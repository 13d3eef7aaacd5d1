#include "routing/rules/sweep.hpp"
#include "routing/solver.hpp"

namespace leafroute {
namespace {

// Every aisle is walked through, except a last one that would leave the picker on the outer side.
Sweep::Rule snake(bool starts_inner) {
  return [starts_inner](Sweep& sweep, std::span<const AisleWork> work) {
    bool inner = starts_inner;
    for (const AisleWork& part : work) {
      if (inner && &part == &work.back()) {
        sweep.dip(part, true);
      } else {
        sweep.traverse(part, inner);
        inner = !inner;
      }
    }
  };
}

}  // namespace

std::unique_ptr<Solver> make_s_shape(const Warehouse& warehouse, const RouterOptions& /*options*/) {
  return std::make_unique<OneByOne<Sweep>>(Sweep(warehouse, snake(true), snake(false)));
}

}  // namespace leafroute

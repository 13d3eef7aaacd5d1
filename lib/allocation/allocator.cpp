#include "allocation/allocator.hpp"

#include <algorithm>

#include <cassert>
#include "base/parallel.hpp"

namespace leafroute {
namespace {

// Orders are planned this many at a time against the same stock, whatever the number of threads.
// More keep the threads busier, and are more often planned twice because stock has run out.
constexpr std::size_t wave_size = 32;

}  // namespace

Allocator::Allocator(const Warehouse& warehouse, Shelves& shelves,
                     const AllocationSettings& settings)
    : shelves_(shelves),
      rule_(settings.rule),
      planners_(shelves.has_choices() ? std::min(settings.threads, wave_size) : 1,
                OrderPlanner(warehouse, shelves, settings)) {}

// Stock only shrinks, so a plan whose picks are all still there mostly still obeys its rule. These
// are the exceptions, where it matters how much is left.
bool Allocator::rests_on_amounts(SkuId sku) const {
  return rule_ == AllocationRule::smallest_bin || shelves_.has_claims(sku);
}

void Allocator::allocate(std::span<const OrderLines> orders, std::span<Allocation> allocations) {
  std::vector<SkuId> changed;
  const auto is_changed = [&](const OrderLine& line) {
    return std::ranges::count(changed, line.sku) > 0;
  };
  for (std::size_t first = 0; first < orders.size(); first += wave_size) {
    const std::size_t count = std::min(wave_size, orders.size() - first);
    parallel_for(count, planners_.size(), [&](std::size_t worker, std::size_t i) {
      planners_[worker].plan(orders[first + i], allocations[first + i]);
    });
    changed.clear();
    for (std::size_t i = first; i < first + count; ++i) {
      if ((!changed.empty() && std::ranges::any_of(orders[i], is_changed)) ||
          !shelves_.try_reserve(allocations[i].picks)) {
        planners_[0].plan(orders[i], allocations[i]);
        [[maybe_unused]] const bool there = shelves_.try_reserve(allocations[i].picks);
        assert(there);
      }
      for (const OrderLine& line : orders[i]) {
        if (line.sku != no_sku && rests_on_amounts(line.sku)) changed.push_back(line.sku);
      }
      shelves_.drop_claims(orders[i]);
    }
  }
}

}  // namespace leafroute

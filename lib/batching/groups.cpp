#include "batching/groups.hpp"

#include <algorithm>
#include <bitset>

namespace leafroute {
namespace {

constexpr std::size_t group_batches = 8;
// A group is drawn from this many batches. More give closer groups, at a quadratic cost.
constexpr std::size_t group_candidates = 500;
// With due times, from this share of the shift.
constexpr double time_share = 0.15;
// Segments are hashed into this many bits to compare batches.
constexpr std::size_t aisle_bits = 512;

}  // namespace

std::vector<std::vector<std::size_t>> similar_groups(const Warehouse& warehouse,
                                                     const CartOrders& orders,
                                                     const Batches& batches, bool by_time,
                                                     Random& random) {
  std::vector<std::bitset<aisle_bits>> aisles(batches.size());
  std::vector<std::pair<double, std::size_t>> left;
  const double blur = time_share * std::ranges::max(batches, {}, &Batch::end).end;
  for (std::size_t i = 0; i < batches.size(); ++i) {
    for (const std::size_t order : batches[i].orders) {
      for (const LocationId pick : orders[order].picks)
        aisles[i].set(to_index(warehouse.location(pick).segment) % aisle_bits);
    }
    left.emplace_back(by_time ? batches[i].end + blur * random.unit() : random.unit(), i);
  }
  std::ranges::sort(left);

  const std::size_t candidates =
      by_time
          ? std::clamp(static_cast<std::size_t>(time_share * static_cast<double>(batches.size())),
                       2 * group_batches, group_candidates)
          : group_candidates;
  std::vector<std::vector<std::size_t>> groups;
  while (!left.empty()) {
    const auto seed = aisles[left.back().second];
    const auto considered = std::span(left).last(std::min(left.size(), candidates));
    for (auto& [likeness, i] : considered)
      likeness = static_cast<double>((seed & aisles[i]).count()) /
                 static_cast<double>((seed | aisles[i]).count() + 1);
    std::ranges::sort(considered);
    for (groups.emplace_back(); !left.empty() && groups.back().size() < group_batches;
         left.pop_back())
      groups.back().push_back(left.back().second);
  }
  return groups;
}

}  // namespace leafroute

#include "warehouse/pick_sorter.hpp"

#include <algorithm>
#include <tuple>

namespace leafroute {

PickSorter::PickSorter(const Warehouse& warehouse)
    : words_(warehouse.locations().size() / 64 + 1), used_words_(words_.size() / 64 + 1) {
  const std::size_t count = warehouse.locations().size();
  Ranking ranking{Picks(count), std::vector<std::uint32_t>(count)};
  for (std::size_t i = 0; i < count; ++i) ranking.locations[i] = to_id<LocationId>(i);
  std::ranges::sort(ranking.locations, {}, [&](LocationId id) {
    return std::tuple(warehouse.location(id).segment, warehouse.location(id).position, id);
  });
  for (std::uint32_t rank = 0; rank < count; ++rank) {
    ranking.rank_of[to_index(ranking.locations[rank])] = rank;
  }
  ranking_ = std::make_shared<Ranking>(std::move(ranking));
}

Picks PickSorter::sorted(const Picks& picks) {
  Picks result;
  result.reserve(picks.size());
  for_each_rank(picks, [&](std::size_t rank) { result.push_back(ranked()[rank]); });
  return result;
}

}  // namespace leafroute

#pragma once

#include <cstdint>
#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>
#include <memory>
#include <span>
#include <vector>

namespace leafroute {

/// Sorts picks by segment and position and drops repeats, in time linear in their number: each
/// location's rank is one bit of a two-level set. One per thread; copies share the ranking.
class PickSorter {
 public:
  explicit PickSorter(const Warehouse& warehouse);

  /// Every location of the warehouse, by rank.
  const Picks& ranked() const { return ranking_->locations; }

  std::uint32_t rank_of(LocationId id) const { return ranking_->rank_of[to_index(id)]; }

  /// The ranks of the distinct picks, in ascending order. They last until the next call.
  std::span<const std::uint32_t> sorted_ranks(const Picks& picks);

  Picks sorted(const Picks& picks);

 private:
  struct Ranking {
    Picks locations;
    std::vector<std::uint32_t> rank_of;
  };

  std::shared_ptr<const Ranking> ranking_;
  std::vector<std::uint64_t> words_;
  std::vector<std::uint64_t> used_words_;
  std::vector<std::uint32_t> ranks_;
};

}  // namespace leafroute

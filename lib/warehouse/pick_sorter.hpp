#pragma once

#include <bit>
#include <cstdint>
#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>
#include <memory>
#include <utility>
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

  /// Calls visit(rank) once for each distinct pick, in ascending order.
  template <class Visit>
  void for_each_rank(const Picks& picks, Visit visit) {
    for (const LocationId pick : picks) {
      const std::uint32_t rank = rank_of(pick);
      words_[rank / 64] |= std::uint64_t{1} << (rank % 64);
      used_words_[rank / 4096] |= std::uint64_t{1} << (rank / 64 % 64);
    }
    for (std::size_t group = 0; group < used_words_.size(); ++group) {
      for (auto used = std::exchange(used_words_[group], 0); used != 0;) {
        const std::size_t word = group * 64 + lowest_bit(used);
        const std::uint64_t bits = words_[word];
        visit(word * 64 + lowest_bit(bits));
        words_[word] = bits & (bits - 1);
        used &= used - static_cast<std::uint64_t>((bits & (bits - 1)) == 0);
      }
    }
  }

  Picks sorted(const Picks& picks);

 private:
  struct Ranking {
    Picks locations;
    std::vector<std::uint32_t> rank_of;
  };

  static std::size_t lowest_bit(std::uint64_t bits) {
    return static_cast<std::size_t>(std::countr_zero(bits));
  }

  std::shared_ptr<const Ranking> ranking_;
  std::vector<std::uint64_t> words_;
  std::vector<std::uint64_t> used_words_;
};

}  // namespace leafroute

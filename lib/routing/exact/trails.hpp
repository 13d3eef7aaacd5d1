#pragma once

#include <cstdint>
#include <leafroute/warehouse.hpp>
#include <vector>

#include "routing/exact/choices.hpp"

namespace leafroute::exact {

/// Pass p has the ends 2p and 2p + 1. Segment s has the passes 2s and 2s + 1, whose even ends are
/// at its `from`. Loops come after those.
using End = std::uint32_t;
inline constexpr End ends_per_segment = 4;

inline End first_end_of(SegmentId segment) {
  return ends_per_segment * static_cast<End>(to_index(segment));
}

/// Makes an Euler walk of a tour's passes by pairing the ends that meet at each junction: who
/// arrives by one leaves by the other. Unlike Hierholzer's search, this has no branch to guess.
class Trails {
 public:
  explicit Trails(const Warehouse& warehouse);

  /// One more than the highest end.
  std::size_t ends() const { return mate_.size(); }

  /// Starts afresh with the segments that are walked through.
  void lay(const Choices& choices);

  /// Adds a pass from a junction of the tour back to it, and gives its even end.
  End add_loop(NodeId junction);

  std::size_t passes() const { return segment_passes_ + loop_count_; }

  /// The walk leaves by first(), then by next() of each end, and is over when that is last().
  End first() const { return mate_[start_]; }
  End next(End left_by) const { return mate_[left_by ^ 1U]; }
  End last() const { return start_ + 1; }

  /// Mends a walk that misses some passes, because they form closed trails of their own.
  void join_trails();

 private:
  End nowhere() const { return start_ + 2; }
  End loop_end(std::size_t loop) const { return static_cast<End>(start_ + 4 + 2 * loop); }
  void pair(End a, End b) {
    mate_[a] = b;
    mate_[b] = a;
  }
  void meet(End end);
  void splice(End out, End back);
  template <class Visit>
  void for_each_segment(Option option, Visit visit) const;
  template <class Visit>
  void for_each_end(Visit visit) const;
  std::uint32_t trail_of(End end);

  End start_;
  std::vector<End> mate_;
  std::vector<NodeId> junction_;       // By end.
  std::vector<std::uint32_t> parent_;  // By pass, in the disjoint sets of join_trails().
  std::vector<End> waiting_;           // By junction: an end that has no mate yet.
  std::vector<End> present_;           // By junction: any end there.
  Choices choices_{};
  std::size_t segment_passes_ = 0;
  std::size_t loop_count_ = 0;
};

}  // namespace leafroute::exact

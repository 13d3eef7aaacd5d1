#pragma once

#include <cstdint>
#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>
#include <span>
#include <vector>

#include "routing/exact/program.hpp"
#include "warehouse/walk_builder.hpp"

namespace leafroute::exact {

/// The picks that an order has on one segment: a stretch of its sorted picks.
struct PickRun {
  SegmentId segment;
  std::uint32_t begin;
  std::uint32_t gap;  ///< The first pick after the largest gap between two of them.
  std::uint32_t end;
};

/// An order's distinct picks, by segment and position.
struct SortedOrder {
  Picks picks;
  std::vector<PickRun> runs;
};

/// Turns the option chosen for each segment into a walk, by Hierholzer's algorithm.
class TourTracer {
 public:
  explicit TourTracer(const Warehouse& warehouse);

  /// Segment s has the option options[s * stride].
  void trace(const SortedOrder& order, const std::uint32_t* options, std::size_t stride,
             Route& route);

 private:
  // A way out of a junction. Exits 2p and 2p + 1 are the two directions of pass p.
  struct Exit {
    SegmentId segment;
    NodeId target;
    std::uint32_t next;  // The junction's next exit.
  };
  // An errand into a segment and back, to be run on first reaching its junction.
  struct Errand {
    PickRun run;
    std::uint32_t next;
  };

  void lay_passes(const std::uint32_t* options, std::size_t stride);
  void note_picks(const SortedOrder& order, const std::uint32_t* options, std::size_t stride);
  void find_euler_path();
  void run_errands(const SortedOrder& order, WalkBuilder& builder);
  void visit_run(const SortedOrder& order, const PickRun& run, WalkBuilder& builder) const;

  Warehouse warehouse_;
  std::vector<SegmentId> passes_;
  std::vector<std::uint8_t> walked_;
  std::vector<Exit> exits_;
  std::vector<std::uint32_t> first_exit_;
  std::vector<Errand> errands_;
  std::vector<std::uint32_t> first_errand_;
  std::vector<const PickRun*> on_the_way_;
  std::vector<std::uint32_t> stack_;
  std::vector<std::uint32_t> path_;
};

}  // namespace leafroute::exact

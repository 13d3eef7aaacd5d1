#pragma once

#include <bit>
#include <leafroute/route.hpp>
#include <memory>
#include <span>
#include <vector>

#include "base/lanes.hpp"
#include "routing/exact/kernel.hpp"
#include "routing/exact/shared_program.hpp"
#include "routing/exact/tour_tracer.hpp"
#include "warehouse/pick_sorter.hpp"

namespace leafroute::exact {

/// Finds shortest tours with a compiled program. One per thread; copies share the program.
class Engine {
 public:
  Engine(const Warehouse& warehouse, SharedProgram program, Kernel kernel);

  const Program& program() const { return *shared_->program; }
  const Kernel& kernel() const { return shared_->kernel; }
  /// The unit of the fixed-point costs. Positions and lengths are rounded to it for the search.
  double resolution() const { return 1 / units_; }

  /// The tours' lengths alone, as sums of rounded costs.
  void measure(std::span<const Picks> orders, std::span<double> lengths);
  void solve(std::span<const Picks> orders, std::span<Route> routes);

 private:
  // What a lane's SortedOrder points into. It only grows.
  struct Workspace {
    std::vector<Spot> spots;
    std::vector<PickRun> runs;
  };
  struct Shared {
    SharedProgram program;
    Kernel kernel;
    std::vector<Cost> lengths{};
    std::vector<Spot> spots{};  // By rank.
  };
  // Storage that is aligned for the widest vector.
  class Lanes {
   public:
    void resize(std::size_t size) { vectors_.resize(size / vector_lanes + 1); }
    bool empty() const { return vectors_.empty(); }
    std::uint32_t* data() { return vectors_.front().words; }

   private:
    struct alignas(vector_lanes * sizeof(Cost)) Vector {
      std::uint32_t words[vector_lanes];
    };
    std::vector<Vector> vectors_;
  };

  // Adding 2^52 leaves the nearest whole number in the low bits, with no call to the library.
  Cost fixed(double length) const {
    return static_cast<Cost>(std::bit_cast<std::uint64_t>(length * units_ + 0x1p52));
  }
  void prepare_tracing();
  std::span<const PickRun> find_runs(std::span<const Spot> spots, std::vector<PickRun>& runs) const;
  void load(std::span<const Picks> orders);
  void load_lane(const Picks& picks, std::size_t lane);
  void price_options(PickRun& run, std::span<const Spot> spots, std::size_t lane);
  void unload(std::size_t orders);
  void clear_picks(SegmentId segment, std::size_t lane);
  Cost& cost(SegmentId segment, Option option, std::size_t lane) {
    return costs_.data()[(to_index(segment) * option_count + to_index(option)) * lanes_ + lane];
  }

  std::shared_ptr<const Shared> shared_;
  std::size_t lanes_;
  bool round_trip_;  // Walks end where they start.
  PickSorter sorter_;
  TourTracer tracer_;
  double units_;  // Of fixed point, in one unit of length.
  std::vector<Workspace> workspaces_;
  std::vector<SortedOrder> orders_;
  Lanes costs_;
  Lanes best_steps_;
  Lanes chosen_;
  Lanes sets_;
};

}  // namespace leafroute::exact

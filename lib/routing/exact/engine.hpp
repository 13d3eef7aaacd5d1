#pragma once

#include <leafroute/route.hpp>
#include <memory>
#include <span>
#include <vector>

#include "routing/exact/runner.hpp"
#include "routing/exact/tour_tracer.hpp"
#include "warehouse/pick_sorter.hpp"

namespace leafroute::exact {

/// Finds shortest tours with a compiled program. One per thread; copies share the program.
class Engine {
 public:
  Engine(const Warehouse& warehouse, SharedProgram program, Kernel kernel);

  /// The tours' lengths alone, as sums of rounded costs.
  void measure(std::span<const Picks> orders, std::span<double> lengths);
  void solve(std::span<const Picks> orders, std::span<Route> routes);

  /// It has no picks between calls.
  const Runner& runner() const { return runner_; }

 private:
  // What a lane's SortedOrder points into. It only grows.
  struct Workspace {
    std::vector<Spot> spots;
    std::vector<PickRun> runs;
  };
  using Spots = std::vector<Spot>;

  Cost fixed(double length) const { return runner_.fixed(length); }
  std::span<const PickRun> find_runs(std::span<const Spot> spots, std::vector<PickRun>& runs) const;
  void load(std::span<const Picks> orders);
  void load_lane(const Picks& picks, std::size_t lane);
  void price_options(PickRun& run, std::span<const Spot> spots, std::size_t lane);
  void unload(std::size_t orders);

  Runner runner_;
  std::shared_ptr<const Spots> spots_;  // By rank.
  bool round_trip_;                     // Walks end where they start.
  PickSorter sorter_;
  TourTracer tracer_;

  std::vector<Workspace> workspaces_;
  std::vector<SortedOrder> orders_;
};

}  // namespace leafroute::exact

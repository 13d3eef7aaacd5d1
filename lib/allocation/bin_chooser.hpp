#pragma once

#include <list>

#include "allocation/bin_proof.hpp"
#include "routing/search/subset_search.hpp"
#include "warehouse/graph_legs.hpp"

namespace leafroute {

struct BinSettings {
  double effort = 1;  ///< Scales the work, which is counted and not timed.
  std::uint64_t seed = 1;
  bool use_lanes = true;  ///< False uses plain C++, with the same result.
};

/// Chooses the bins of many orders, each by the method that suits its size and the floor. No
/// order's result depends on the others. One per thread.
class BinChooser {
 public:
  BinChooser(const Warehouse& warehouse, const BinSettings& settings);

  /// Sets the choice, by the time that finish() returns. Without `prove`, a large order gets only
  /// the search. Proofs wait to fill the engine's lanes.
  void add(const BinProblem& problem, BinChoice& choice, double effort_share = 1,
           bool prove = true);
  void finish();

 private:
  struct Proving {
    BinProblem problem;
    std::optional<BinProof> proof{};
  };

  bool can_prove_on_engine(const BinProblem& problem, double effort) const;
  BinProblem shortlisted(const BinProblem& problem, std::size_t most_bins) const;
  void start_proof(BinProblem problem, double effort, BinChoice& choice);
  std::size_t runs_wanted() const;
  void run_engine();

  Warehouse warehouse_;
  BinSettings settings_;
  double steps_;  // Of the floor's program, roughly.
  GraphLegs legs_;
  SubsetSearch subsets_;
  std::optional<exact::Runner> runner_;  // Made when an order first needs it.
  double grain_ = 0;
  std::list<Proving> proofs_;
};

}  // namespace leafroute

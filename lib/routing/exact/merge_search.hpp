#pragma once

#include "base/random.hpp"
#include "routing/exact/merge_tree.hpp"

namespace leafroute::exact {

/// Looks for the complete merge tree with the fewest estimated steps. It enumerates no states, so
/// it is cheap on any floor.
class MergeSearch {
 public:
  /// Takes a quick first look.
  explicit MergeSearch(const Warehouse& warehouse);

  /// Of that look, and infinite if every tree that it tried is too wide.
  double rough_steps() const { return rough_steps_; }
  /// Improves on it, the first time. There must be a tree.
  const MergeTree& best();

 private:
  void consider(std::optional<MergeTree> tree);

  Random random_{1};
  std::optional<MergeTree> best_;
  double rough_steps_;
  bool improved_ = false;
};

}  // namespace leafroute::exact

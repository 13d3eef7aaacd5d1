#pragma once

#include "routing/exact/merge_tree.hpp"

namespace leafroute::exact {

/// Looks for the complete merge tree with the fewest estimated steps. It enumerates no states, so
/// it is cheap on any floor. Gives nothing if every tree that it tried is too wide.
std::optional<MergeTree> search_merge_tree(const Warehouse& warehouse);

}  // namespace leafroute::exact

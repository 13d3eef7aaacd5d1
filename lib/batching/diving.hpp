#pragma once

#include "base/random.hpp"
#include "batching/partition.hpp"

namespace leafroute {

/// The problem with only the single orders and the most promising of the other carts: those that
/// could be part of a partition which costs less than `below`.
PartitionProblem core_of(const PartitionProblem& problem, const Prices& prices, double below);

/// Fixes carts that the linear relaxation favours, with some chance, until the rest is small enough
/// to search for a partition that costs less than `below`. Gives the carts' indexes, which are only
/// the fixed ones if it finds none.
std::vector<std::size_t> dive(const PartitionProblem& problem, Prices prices, double below,
                              Random& random);

}  // namespace leafroute

#pragma once

#include "base/random.hpp"
#include "batching/cart.hpp"
#include "routing/tour_pricer.hpp"

namespace leafroute {

/// Completes a grouping with the best carts of two others: it takes them from each in turn, less
/// the orders that it has already (greedy partition crossover, after Galinier and Hao). The orders
/// left over go where they add least, so a cart may have too many items or lines. The carts are
/// priced.
Batches cross(Batches child, const Batches& mother, const Batches& father, const CartOrders& orders,
              const Load& limit, TourPricer& pricer, Random& random);

/// How many orders must change carts, about, to turn one grouping into the other.
std::size_t distance_between(const Batches& a, const Batches& b, std::size_t orders);

}  // namespace leafroute

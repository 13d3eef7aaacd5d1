#pragma once

#include <leafroute/warehouse.hpp>

#include "batching/shift.hpp"

namespace leafroute {

/// Splits scheduled batches into small groups that could trade orders: they use many of the same
/// aisles, and if `by_time`, are picked at about the same time. Gives their indexes.
std::vector<std::vector<std::size_t>> similar_groups(const Warehouse& warehouse,
                                                     const CartOrders& orders,
                                                     const Batches& batches, bool by_time,
                                                     Random& random);

}  // namespace leafroute

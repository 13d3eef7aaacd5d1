#pragma once

#include <leafroute/error.hpp>
#include <leafroute/warehouse.hpp>

namespace leafroute {

/// Describes the places at which two aisles all but touch and yet are a long walk apart, as likely
/// faults of a sketch. What is near follows from the floor's own spacing, so it suits any unit.
Warnings near_misses(const Warehouse& warehouse, double tolerance);

}  // namespace leafroute

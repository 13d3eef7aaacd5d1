#pragma once

#include <leafroute/warehouse.hpp>
#include <string>
#include <vector>

#include "drawing/rows.hpp"

/// Whole SVG documents.
namespace leafroute {

std::string floor_picture(const Warehouse& warehouse, const std::string& title);
std::string route_picture(const Warehouse& warehouse, const Route& route);

/// One map a trip, side by side.
std::string trips_picture(const Warehouse& warehouse, const std::vector<Trip>& trips);
/// Shades each bin by its count of picks. Bins above one another add up.
std::string heat_picture(const Warehouse& warehouse, const std::vector<std::size_t>& counts,
                         const std::string& title = "Picks per bin", bool small = false);

}  // namespace leafroute

#pragma once

#include <leafroute/route.hpp>
#include <string>
#include <vector>

#include "drawing/floor_map.hpp"

namespace leafroute {

/// What lies over FloorMap::floor(): the area names, the I/O point, and the route's walk with its
/// direction and numbered stops. The walk keeps to the right, so a way back shows beside the way
/// in. `notes` is empty, or has a text to follow each stop's number.
std::string route_layer(const FloorMap& map, const Route& route,
                        const std::vector<std::string>& notes = {});

}  // namespace leafroute

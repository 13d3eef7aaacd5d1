#pragma once

#include <leafroute/route.hpp>
#include <string>

#include "drawing/floor_map.hpp"

namespace leafroute {

/// What lies over FloorMap::floor(): the area names, the I/O point, and the route's walk with its
/// direction and numbered stops. The walk keeps to the right, so a way back shows beside the way
/// in.
std::string route_layer(const FloorMap& map, const Route& route);

}  // namespace leafroute

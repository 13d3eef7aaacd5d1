#pragma once

#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace leafroute::db {

/// A route as the columns of its row.
struct PackedRoute {
  std::size_t stop_count = 0;
  double distance = 0;
  bool proven_optimal = false;
  std::optional<double> lower_bound;
  /// JSON for the views: [[location, leg in billionths], ...].
  std::string stops;
  /// One LEB128 number for each stop and move, in sequence. An odd number n is a stop at location
  /// n / 2. An even one is a move on segment n / 4, toward `to` if n / 2 is odd and else toward
  /// `from`. A move spans its segment, unless a stop on that segment comes just before or after it.
  std::string walk;
  std::optional<std::string> convergence;
};

/// Reuses the memory of `packed`.
void pack(const Route& route, PackedRoute& packed);

/// The stops and moves of a packed walk. Throws Error if it does not belong to this warehouse.
Route unpack(const Warehouse& warehouse, std::string_view walk);

}  // namespace leafroute::db

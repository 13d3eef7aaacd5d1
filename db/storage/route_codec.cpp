#include "db/storage/route_codec.hpp"

#include <fmt/compile.h>

#include <cmath>

#include "base/fail.hpp"
#include "db/storage/sql.hpp"

namespace leafroute::db {
namespace {

void pack_stops(const Route& route, std::string& json) {
  constexpr std::size_t longest_stop = 36;
  json.resize(2 + route.stops.size() * longest_stop);
  char* out = json.data();
  *out++ = '[';
  for (const Stop& stop : route.stops) {
    out = fmt::format_to(out, FMT_COMPILE("[{},{}],"), to_index(stop.location),
                         std::llrint(stop.leg_distance * 1e9));
  }
  out -= route.stops.empty() ? 0 : 1;
  *out++ = ']';
  json.resize(static_cast<std::size_t>(out - json.data()));
}

void pack_walk(const Route& route, std::string& bytes) {
  bytes.resize(5 * (route.walk.size() + route.stops.size()));
  char* out = bytes.data();
  const auto put = [&](std::size_t number) {
    for (; number >= 0x80; number >>= 7U) *out++ = static_cast<char>(number | 0x80U);
    *out++ = static_cast<char>(number);
  };
  auto stop = route.stops.begin();
  for (std::size_t done = 0;; ++done) {
    for (; stop != route.stops.end() && stop->moves_before == done; ++stop)
      put(2 * to_index(stop->location) + 1);
    if (done == route.walk.size()) break;
    const Move& move = route.walk[done];
    put(4 * to_index(move.segment) + (move.to > move.from ? 2 : 0));
  }
  bytes.resize(static_cast<std::size_t>(out - bytes.data()));
}

std::size_t take_number(std::string_view& bytes) {
  std::size_t number = 0;
  for (unsigned shift = 0; !bytes.empty() && shift < 35; shift += 7) {
    const auto byte = static_cast<unsigned char>(bytes.front());
    bytes.remove_prefix(1);
    number |= std::size_t{byte & 0x7fU} << shift;
    if (byte < 0x80) break;
  }
  return number;
}

}  // namespace

void pack(const Route& route, PackedRoute& packed) {
  packed.stop_count = route.stops.size();
  packed.distance = route.distance;
  packed.proven_optimal = route.proven_optimal;
  packed.lower_bound.reset();
  if (route.proven_optimal || route.lower_bound > 0) packed.lower_bound = route.lower_bound;
  pack_stops(route, packed.stops);
  pack_walk(route, packed.walk);
  packed.convergence.reset();
  if (!route.convergence.empty())
    packed.convergence = fmt::format("[{}]", fmt::join(route.convergence, ","));
}

Route unpack(const Warehouse& warehouse, std::string_view walk) {
  Route route;
  const Location* standing_at = nullptr;
  double before_leg = 0;
  const auto length = [](const Move& move) { return std::abs(move.to - move.from); };
  while (!walk.empty()) {
    const std::size_t number = take_number(walk);
    const bool is_stop = number % 2 == 1;
    if (is_stop ? number / 2 >= warehouse.locations().size()
                : number / 4 >= warehouse.segments().size()) {
      fail_damaged("a route does not belong to its warehouse");
    }
    if (is_stop) {
      standing_at = &warehouse.locations()[number / 2];
      if (!route.walk.empty() && route.walk.back().segment == standing_at->segment) {
        route.distance -= length(route.walk.back());
        route.walk.back().to = standing_at->position;
        route.distance += length(route.walk.back());
      }
      route.stops.push_back({to_id<LocationId>(number / 2), route.distance - before_leg,
                             static_cast<std::uint32_t>(route.walk.size())});
      before_leg = route.distance;
      continue;
    }
    const double end = warehouse.segments()[number / 4].length;
    Move move{to_id<SegmentId>(number / 4), end, 0};
    if (number % 4 == 2) std::swap(move.from, move.to);
    if (standing_at != nullptr && standing_at->segment == move.segment)
      move.from = standing_at->position;
    standing_at = nullptr;
    route.walk.push_back(move);
    route.distance += length(move);
  }
  return route;
}

}  // namespace leafroute::db

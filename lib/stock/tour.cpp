#include "stock/tour.hpp"

#include <algorithm>
#include <utility>

#include "routing/flow/flow_engine.hpp"
#include "stock/bin_codes.hpp"
#include "stock/stop_order.hpp"
#include "warehouse/cutting.hpp"

namespace leafroute {

TourFinder::TourFinder(Warehouse floor) : floor_(std::move(floor)) {}
TourFinder::~TourFinder() = default;

TourResult TourFinder::tour(const TourRequest& request) {
  const Picks picks = reachable_bins(floor_, request.locations);
  TourEnds ends;
  if (request.from) ends.from = reachable_bin(floor_, *request.from);
  if (request.to) ends.to = reachable_bin(floor_, *request.to);
  route(picks, {}, ends);
  TourResult result{route_.distance, route_.proven_optimal, route_.lower_bound};
  result.stops.reserve(route_.stops.size());
  for (const Stop& stop : route_.stops)
    result.stops.push_back(
        {result.stops.size() + 1, floor_.location(stop.location).code, stop.leg_distance});
  return result;
}

const Route& TourFinder::route(const Picks& picks, const Classes& classes, const TourEnds& ends) {
  if (!ends.from && !ends.to && !ends.to_junction) {
    if (!router_) router_.emplace(floor_);
    router_->route({&picks, 1}, {&classes, classes.empty() ? 0U : 1U}, {&route_, 1});
  } else if (!proves_by_flows(picks, classes, ends)) {
    route_on_a_cut_floor(picks, classes, ends);
  }
  if (classes.empty()) order_stops_at_each_point(floor_, route_);
  return route_;
}

bool TourFinder::proves_by_flows(const Picks& picks, const Classes& classes, const TourEnds& ends) {
  if (picks.empty() || ends.to_junction.value_or(floor_.end()) != floor_.end()) return false;
  flow::Request between{.from = ends.from, .to = ends.to};
  list_visits(picks, classes, between.visits);
  if (!flows_) flows_ = std::make_unique<flow::Engine>(floor_, RouterOptions());
  flows_->solve({&between, 1}, {&route_, 1});
  return route_.proven_optimal;
}

// A floor that is too wide for flows gets junctions at the two ends, and only the bins concerned.
void TourFinder::route_on_a_cut_floor(Picks picks, const Classes& classes, const TourEnds& ends) {
  FloorPlan plan{floor_.nodes(), floor_.segments(), {}, floor_.start(), floor_.end()};
  plan.node_floors = floor_.plan().node_floors;
  Picks kept = picks;
  for (const auto& end : {ends.from, ends.to}) {
    if (end) kept.push_back(*end);
  }
  std::ranges::sort(kept);
  kept.erase(std::unique(kept.begin(), kept.end()), kept.end());
  for (const LocationId bin : kept) plan.locations.push_back(floor_.location(bin));
  const auto new_id = [&](LocationId bin) {
    return to_id<LocationId>(
        static_cast<std::size_t>(std::ranges::lower_bound(kept, bin) - kept.begin()));
  };
  const auto junction_of = [&](LocationId bin) {
    const Location& own = plan.locations[to_index(new_id(bin))];
    return cut_segment(plan, own.segment, own.position);
  };
  std::ranges::transform(picks, picks.begin(), new_id);
  if (ends.from) plan.start = junction_of(*ends.from);
  if (ends.to) plan.end = junction_of(*ends.to);
  if (ends.to_junction) plan.end = ends.to_junction;
  route_ = Router(Warehouse(std::move(plan))).route(picks, classes);
  for (Stop& stop : route_.stops) stop.location = kept[to_index(stop.location)];
}

}  // namespace leafroute

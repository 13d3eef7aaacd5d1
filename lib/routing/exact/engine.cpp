#include "routing/exact/engine.hpp"

#include <algorithm>
#include <cmath>

namespace leafroute::exact {
namespace {

// Walking everything twice must cost less than `impossible`. A power of two keeps whole and half
// metres exact.
double finest_resolution(const Warehouse& warehouse) {
  double total = 0;
  for (const Segment& segment : warehouse.segments()) total += segment.length;
  const double room = impossible / 2.0 - static_cast<double>(warehouse.segments().size());
  return std::exp2(std::ceil(std::log2(total / room)));
}

}  // namespace

Engine::Engine(const Warehouse& warehouse, Program program, Kernel kernel)
    : lanes_(kernel.lanes),
      closed_(warehouse.start() == warehouse.end()),
      sorter_(warehouse),
      tracer_(warehouse),
      orders_(lanes_) {
  Shared shared{std::move(program), std::move(kernel), finest_resolution(warehouse)};
  const auto fixed = [&](double length) {
    return static_cast<Cost>(std::llround(length / shared.resolution));
  };
  for (const Segment& segment : warehouse.segments())
    shared.lengths.push_back(fixed(segment.length));
  for (const LocationId id : sorter_.ranked()) {
    const Location& location = warehouse.location(id);
    shared.spots.push_back({location.segment, fixed(location.position)});
  }
  shared_ = std::make_shared<Shared>(std::move(shared));

  costs_.resize(shared_->program.slots * lanes_);
  for (std::size_t index = 0; index < shared_->lengths.size(); ++index) {
    const auto segment = to_id<SegmentId>(index);
    for (std::size_t lane = 0; lane < lanes_; ++lane) {
      cost(segment, Option::once, lane) = shared_->lengths[index];
      cost(segment, Option::twice, lane) = 2 * shared_->lengths[index];
      clear_picks(segment, lane);
    }
  }
}

void Engine::measure(std::span<const Picks> orders, std::span<double> lengths) {
  for (std::size_t first = 0; first < orders.size(); first += lanes_) {
    const auto group = orders.subspan(first, std::min(lanes_, orders.size() - first));
    load(group);
    kernel().measure(program(), costs_.data());
    const Cost* tours = costs_.data() + program().merges.back().slot * lanes_;
    for (std::size_t lane = 0; lane < group.size(); ++lane) {
      lengths[first + lane] = closed_ && group[lane].empty() ? 0 : tours[lane] * resolution();
    }
    unload(group.size());
  }
}

void Engine::solve(std::span<const Picks> orders, std::span<Route> routes) {
  // Only tracing needs these, and on a wide floor they are most of the memory.
  choices_.resize(program().step_ends.size() * lanes_);
  chosen_.resize(program().parts * lanes_);
  for (std::size_t first = 0; first < orders.size(); first += lanes_) {
    const auto group = orders.subspan(first, std::min(lanes_, orders.size() - first));
    load(group);
    kernel().solve(program(), costs_.data(), choices_.data(), chosen_.data());
    for (std::size_t lane = 0; lane < group.size(); ++lane) {
      Route& route = routes[first + lane];
      tracer_.trace(orders_[lane], chosen_.data() + lane, lanes_, route);
      route.proven_optimal = true;
      route.lower_bound = route.distance;
    }
    unload(group.size());
  }
}

void Engine::load(std::span<const Picks> orders) {
  for (std::size_t lane = 0; lane < orders.size(); ++lane) load_lane(orders[lane], lane);
}

void Engine::load_lane(const Picks& picks, std::size_t lane) {
  SortedOrder& order = orders_[lane];
  order.runs.clear();
  order.picks.resize(picks.size());
  ranks_.resize(picks.size());
  std::uint32_t count = 0;
  sorter_.for_each_rank(picks, [&](std::size_t rank) {
    order.picks[count] = sorter_.ranked()[rank];
    ranks_[count++] = static_cast<std::uint32_t>(rank);
  });
  const auto spot = [&](std::uint32_t i) { return shared_->spots[ranks_[i]]; };

  for (std::uint32_t begin = 0; begin < count; begin = order.runs.back().end) {
    PickRun run{spot(begin).segment, begin, begin, begin + 1};
    Cost largest_gap = 0;
    for (; run.end < count && spot(run.end).segment == run.segment; ++run.end) {
      const Cost gap = spot(run.end).position - spot(run.end - 1).position;
      run.gap = gap > largest_gap ? run.end : run.gap;
      largest_gap = std::max(largest_gap, gap);
    }
    const Cost length = shared_->lengths[to_index(run.segment)];
    cost(run.segment, Option::unused, lane) = impossible;
    cost(run.segment, Option::from_start, lane) = 2 * spot(run.end - 1).position;
    cost(run.segment, Option::from_end, lane) = 2 * (length - spot(begin).position);
    cost(run.segment, Option::from_both, lane) =
        largest_gap > 0 ? 2 * (length - largest_gap) : impossible;
    order.runs.push_back(run);
  }
}

void Engine::unload(std::size_t orders) {
  for (std::size_t lane = 0; lane < orders; ++lane) {
    for (const PickRun& run : orders_[lane].runs) clear_picks(run.segment, lane);
  }
}

void Engine::clear_picks(SegmentId segment, std::size_t lane) {
  cost(segment, Option::unused, lane) = 0;
  cost(segment, Option::from_start, lane) = impossible;
  cost(segment, Option::from_end, lane) = impossible;
  cost(segment, Option::from_both, lane) = impossible;
}

}  // namespace leafroute::exact

#include "routing/exact/engine.hpp"

#include <algorithm>
#include <cmath>

#include <cassert>
#include "base/choose.hpp"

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

Engine::Engine(const Warehouse& warehouse, SharedProgram program, Kernel kernel)
    : lanes_(kernel.lanes),
      round_trip_(warehouse.start() == warehouse.end()),
      sorter_(warehouse),
      tracer_(warehouse),
      units_(1 / finest_resolution(warehouse)),
      workspaces_(lanes_),
      orders_(lanes_) {
  assert(program && program->segments == warehouse.segments().size());
  Shared shared{std::move(program), std::move(kernel)};
  for (const Segment& segment : warehouse.segments())
    shared.lengths.push_back(fixed(segment.length));
  for (const LocationId id : sorter_.ranked()) {
    shared.spots.push_back({id, warehouse.location(id).segment, warehouse.location(id).position});
  }
  shared_ = std::make_shared<Shared>(std::move(shared));

  costs_.resize(shared_->program->slots * lanes_);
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
      assert(tours[lane] < impossible);  // The floor is connected, so a tour exists.
      lengths[first + lane] = round_trip_ && group[lane].empty() ? 0 : tours[lane] * resolution();
    }
    unload(group.size());
  }
}

void Engine::solve(std::span<const Picks> orders, std::span<Route> routes) {
  if (chosen_.empty()) prepare_tracing();
  for (std::size_t first = 0; first < orders.size(); first += lanes_) {
    const auto group = orders.subspan(first, std::min(lanes_, orders.size() - first));
    load(group);
    kernel().solve(program(), costs_.data(), best_steps_.data(), chosen_.data(), sets_.data());
    for (std::size_t lane = 0; lane < group.size(); ++lane) {
      Route& route = routes[first + lane];
      tracer_.trace(orders_[lane], {chosen_.data() + lane, sets_.data() + lane, lanes_}, route);
      route.convergence.clear();
      route.proven_optimal = true;
      route.lower_bound = route.distance;
    }
    unload(group.size());
  }
}

// Only tracing needs this memory, which on a wide floor is most of all.
void Engine::prepare_tracing() {
  chosen_.resize(program().parts * lanes_);
  sets_.resize(2 * (program().segments / Choices::word_bits + 1) * lanes_);
  best_steps_.resize(program().step_ends.size() * lanes_);
  for (Step* choice = best_steps_.data(); const std::uint32_t end : program().step_ends) {
    choice = std::fill_n(choice, lanes_, program().steps[end - 1]);
  }
}

void Engine::load(std::span<const Picks> orders) {
  assert(orders.size() <= lanes_);
  // The kernel has pushed the spots out of the cache, and sorting would wait for each in turn.
  for (const Picks& picks : orders) {
    for (const LocationId pick : picks) __builtin_prefetch(&shared_->spots[sorter_.rank_of(pick)]);
  }
  for (std::size_t lane = 0; lane < orders.size(); ++lane) load_lane(orders[lane], lane);
}

void Engine::load_lane(const Picks& picks, std::size_t lane) {
  Workspace& room = workspaces_[lane];
  if (room.spots.size() < picks.size()) {
    room.spots.resize(picks.size());
    room.runs.resize(picks.size());
  }
  Spot* spot = room.spots.data();
  const Spot* const ranked = shared_->spots.data();
  for (const std::uint32_t rank : sorter_.sorted_ranks(picks)) *spot++ = ranked[rank];
  const std::span<const Spot> spots(room.spots.data(), spot);
  orders_[lane] = {spots, find_runs(spots, room.runs)};

  for (PickRun& run : std::span(room.runs).first(orders_[lane].runs.size()))
    price_options(run, spots, lane);
}

// In and back from one end reaches the farthest pick. From both ends, it spares the largest gap.
inline void Engine::price_options(PickRun& run, std::span<const Spot> spots, std::size_t lane) {
  const Cost length = shared_->lengths[to_index(run.segment)];
  const Cost first = fixed(spots[run.begin].position);
  const Cost last = fixed(spots[run.end - 1].position);
  assert(first <= last && last <= length);
  const Cost gap_at_end = length - last;
  run.gap = choose(gap_at_end > run.gap_length, run.end, run.gap);
  cost(run.segment, Option::unused, lane) = impossible;
  cost(run.segment, Option::from_start, lane) = 2 * last;
  cost(run.segment, Option::from_end, lane) = 2 * (length - first);
  cost(run.segment, Option::from_both, lane) = 2 * (length - std::max(run.gap_length, gap_at_end));
}

// Groups the sorted picks by segment, and finds each group's largest gap: between two picks, or
// between the segment's start and the first. The gap after the last is left to price_options().
//
// Where a run ends cannot be guessed, so nothing here branches on it. The run in hand is written
// out after every pick, over its own earlier self until a new segment moves `count` on.
std::span<const PickRun> Engine::find_runs(std::span<const Spot> spots,
                                           std::vector<PickRun>& runs) const {
  std::size_t count = 0;
  PickRun run{.segment = SegmentId{UINT32_MAX}};
  Cost previous = 0;
  for (std::uint32_t i = 0; i < spots.size(); ++i) {
    const bool new_segment = spots[i].segment != run.segment;
    const Cost position = fixed(spots[i].position);
    const Cost gap_start = choose(new_segment, 0U, previous);
    assert(gap_start <= position);
    const Cost gap = position - gap_start;
    const bool largest = gap >= choose(new_segment, 0U, run.gap_length);
    run = {.segment = spots[i].segment,
           .begin = choose(new_segment, i, run.begin),
           .gap = choose(largest, i, run.gap),
           .end = i + 1,
           .gap_length = choose(largest, gap, run.gap_length)};
    previous = position;
    count += static_cast<std::size_t>(new_segment);
    runs[count - 1] = run;
  }
  return {runs.data(), count};
}

void Engine::unload(std::size_t orders) {
  for (std::size_t lane = 0; lane < orders; ++lane) {
    for (const PickRun& run : orders_[lane].runs) clear_picks(run.segment, lane);
  }
}

void Engine::clear_picks(SegmentId segment, std::size_t lane) {
  cost(segment, Option::unused, lane) = 0;
  cost(segment, Option::from_start, lane) = 0;
  cost(segment, Option::from_end, lane) = 0;
  cost(segment, Option::from_both, lane) = 0;
}

}  // namespace leafroute::exact

#include "routing/exact/tour_tracer.hpp"

#include <utility>

namespace leafroute::exact {
namespace {

constexpr std::uint32_t none = UINT32_MAX;

}  // namespace

TourTracer::TourTracer(const Warehouse& warehouse)
    : warehouse_(warehouse),
      passes_(2 * warehouse.segments().size() + 2),
      walked_(passes_.size()),
      exits_(2 * passes_.size()),
      first_exit_(warehouse.nodes().size(), none),
      first_errand_(warehouse.nodes().size(), none),
      on_the_way_(warehouse.segments().size()) {}

void TourTracer::trace(const SortedOrder& order, const std::uint32_t* options, std::size_t stride,
                       Route& route) {
  WalkBuilder builder(warehouse_, route);
  if (order.picks.empty() && warehouse_.start() == warehouse_.end()) return;
  lay_passes(options, stride);
  note_picks(order, options, stride);
  find_euler_path();

  run_errands(order, builder);
  for (auto index = path_.rbegin(); index != path_.rend(); ++index) {
    const Exit& exit = exits_[*index];
    if (const PickRun* run = std::exchange(on_the_way_[to_index(exit.segment)], nullptr)) {
      visit_run(order, *run, builder);
    }
    builder.walk_to(exit.segment, exit.target);
    run_errands(order, builder);
  }
}

void TourTracer::lay_passes(const std::uint32_t* options, std::size_t stride) {
  // Written without a branch on the option, which no predictor could guess.
  static_assert(to_index(Option::once) == 1 && to_index(Option::twice) == 2);
  std::uint32_t count = 0;
  for (std::size_t segment = 0, end = on_the_way_.size(); segment < end; ++segment) {
    const std::uint32_t option = options[segment * stride];
    passes_[count] = passes_[count + 1] = to_id<SegmentId>(segment);
    count += option <= 2 ? option : 0;
  }
  for (std::uint32_t pass = 0; pass < count; ++pass) {
    const Segment& segment = warehouse_.segment(passes_[pass]);
    const std::uint32_t forth = 2 * pass;
    const std::uint32_t back = forth + 1;
    exits_[forth] = {passes_[pass], segment.to,
                     std::exchange(first_exit_[to_index(segment.from)], forth)};
    exits_[back] = {passes_[pass], segment.from,
                    std::exchange(first_exit_[to_index(segment.to)], back)};
    walked_[pass] = 0;
  }
}

void TourTracer::note_picks(const SortedOrder& order, const std::uint32_t* options,
                            std::size_t stride) {
  errands_.clear();
  for (const PickRun& run : order.runs) {
    const auto add_errand = [&](NodeId node, std::uint32_t begin, std::uint32_t end) {
      if (begin == end) return;
      const auto index = static_cast<std::uint32_t>(errands_.size());
      errands_.push_back(
          {{run.segment, begin, begin, end}, std::exchange(first_errand_[to_index(node)], index)});
    };
    const auto option = to_id<Option>(options[to_index(run.segment) * stride]);
    if (option == Option::once || option == Option::twice) {
      on_the_way_[to_index(run.segment)] = &run;
      continue;
    }
    std::uint32_t split = run.gap;
    if (option == Option::from_start) split = run.end;
    if (option == Option::from_end) split = run.begin;
    add_errand(warehouse_.segment(run.segment).from, run.begin, split);
    add_errand(warehouse_.segment(run.segment).to, split, run.end);
  }
}

// Leaves the exits taken in path_, last first, and every junction's list of exits empty.
void TourTracer::find_euler_path() {
  path_.clear();
  for (NodeId node = warehouse_.start();;) {
    std::uint32_t& first = first_exit_[to_index(node)];
    while (first != none && walked_[first / 2] != 0) first = exits_[first].next;
    if (first != none) {
      walked_[first / 2] = 1;
      stack_.push_back(first);
      node = exits_[first].target;
    } else if (stack_.empty()) {
      return;
    } else {
      path_.push_back(stack_.back());
      node = exits_[stack_.back() ^ 1U].target;
      stack_.pop_back();
    }
  }
}

void TourTracer::run_errands(const SortedOrder& order, WalkBuilder& builder) {
  const NodeId node = builder.junction();
  for (auto& index = first_errand_[to_index(node)]; index != none; index = errands_[index].next) {
    visit_run(order, errands_[index].run, builder);
    builder.walk_to(errands_[index].run.segment, node);
  }
}

void TourTracer::visit_run(const SortedOrder& order, const PickRun& run,
                           WalkBuilder& builder) const {
  const bool forward = builder.junction() == warehouse_.segment(run.segment).from;
  for (std::uint32_t i = 0; i < run.end - run.begin; ++i) {
    builder.visit(order.picks[forward ? run.begin + i : run.end - 1 - i]);
  }
}

}  // namespace leafroute::exact

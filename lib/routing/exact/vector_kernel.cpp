// Highway includes this file again for each instruction set, and picks one at run time.
#include <algorithm>
#include <array>
#include <bit>

#include "base/lanes.hpp"
#include "routing/exact/kernel.hpp"

// Vectors whose size only the processor knows cannot be held in an array.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "routing/exact/vector_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace leafroute::exact::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// A step is decoded once for all lanes, however many vectors they take.
constexpr std::size_t lanes = vector_lanes;
using Tag = hn::CappedTag<Cost, lanes>;
constexpr std::size_t width = hn::MaxLanes(Tag());
constexpr std::size_t vectors = lanes / width;

HWY_INLINE hn::Vec<Tag> cost_of(Step step, const Cost* left, const Cost* right,
                                std::size_t vector) {
  return hn::Add(hn::Load(Tag(), left + (step & step_mask) * lanes + vector * width),
                 hn::Load(Tag(), right + (step >> step_shift) * lanes + vector * width));
}

template <bool Trace>
HWY_INLINE void fill_state(const Step* step, const Step* end, const Cost* left, const Cost* right,
                           Cost* result, Step* best_steps) {
  const Tag d;
  std::array<hn::Vec<Tag>, vectors> best;
  std::array<hn::Vec<Tag>, vectors> choice;
  const Step first = *step++;
#pragma GCC unroll 16
  for (std::size_t v = 0; v < vectors; ++v) {
    best[v] = hn::Min(cost_of(first, left, right, v), hn::Set(d, impossible));
    choice[v] = hn::Set(d, first);
  }
  for (; step != end; ++step) {
#pragma GCC unroll 16
    for (std::size_t v = 0; v < vectors; ++v) {
      const auto least = hn::Min(best[v], cost_of(*step, left, right, v));
      choice[v] = hn::IfThenElse(hn::Eq(least, best[v]), choice[v], hn::Set(d, *step));
      best[v] = least;
    }
  }
#pragma GCC unroll 16
  for (std::size_t v = 0; v < vectors; ++v) {
    hn::Store(best[v], d, result + v * width);
    if constexpr (Trace) hn::Store(choice[v], d, best_steps + v * width);
  }
}

template <bool Trace>
HWY_INLINE void fill_tables(const Program& program, Cost* costs, Step* best_steps) {
  const Step* const steps = program.steps.data();
  const Step* step = steps;
  for (const Merge merge : program.merges) {
    const Cost* left = costs + merge.left_slot * lanes;
    const Cost* right = costs + merge.right_slot * lanes;
    Cost* result = costs + merge.slot * lanes;
    for (const Step* const end = step + merge.forced_states; step != end; ++step, result += lanes) {
      fill_state<false>(step, step + 1, left, right, result, nullptr);
    }
    const std::uint32_t* step_end =
        program.step_ends.data() + merge.first_state + merge.forced_states;
    for (std::size_t state = merge.forced_states; state < merge.states; ++state, result += lanes) {
      const Step* const end = steps + *step_end++;
      fill_state<Trace>(step, end, left, right, result,
                        Trace ? best_steps + (merge.first_state + state) * lanes : nullptr);
      step = end;
    }
  }
}

void measure_lanes(const Program& program, Cost* costs) {
  fill_tables<false>(program, costs, nullptr);
}

HWY_INLINE void gather_sets(std::size_t segments, const std::uint32_t* chosen,
                            std::uint32_t* sets) {
  const Tag d;
  for (std::size_t first = 0; first < segments; first += Choices::word_bits, sets += 2 * lanes) {
    for (std::size_t lane = 0; lane < lanes; lane += width) {
      auto once = hn::Zero(d);
      auto twice = hn::Zero(d);
      for (std::size_t segment = std::min(first + Choices::word_bits, segments);
           segment-- > first;) {
        const auto options = hn::Load(d, chosen + segment * lanes + lane);
        // A true mask is -1.
        once = hn::Sub(hn::Add(once, once),
                       hn::VecFromMask(d, hn::Eq(options, hn::Set(d, to_index(Option::once)))));
        twice = hn::Sub(hn::Add(twice, twice),
                        hn::VecFromMask(d, hn::Eq(options, hn::Set(d, to_index(Option::twice)))));
      }
      hn::Store(once, d, sets + lane);
      hn::Store(twice, d, sets + lanes + lane);
    }
  }
}

void solve_lanes(const Program& program, Cost* costs, Step* best_steps, std::uint32_t* chosen,
                 std::uint32_t* sets) {
  fill_tables<true>(program, costs, best_steps);
  const Tag d;
  const hn::RebindToSigned<Tag> signed_d;
  std::fill_n(chosen + program.merges.back().part * lanes, lanes, 0);
  for (auto merge = program.merges.rbegin(); merge != program.merges.rend(); ++merge) {
    for (std::uint32_t lane = 0; lane < lanes; lane += width) {
      const auto row =
          hn::ShiftLeft<std::countr_zero(lanes)>(hn::Load(d, chosen + merge->part * lanes + lane));
      const auto step = hn::GatherIndex(d, best_steps + merge->first_state * lanes + lane,
                                        hn::BitCast(signed_d, hn::Add(row, hn::Iota(d, 0))));
      hn::Store(hn::And(step, hn::Set(d, step_mask)), d, chosen + merge->left_part * lanes + lane);
      hn::Store(hn::ShiftRight<step_shift>(step), d, chosen + merge->right_part * lanes + lane);
    }
  }
  gather_sets(program.segments, chosen, sets);
}

// The costs are those of Engine::price_options(). With no pick they all come to 0.
void set_picks(const Points& points, const std::uint32_t* bits, Cost* costs) {
  const Tag d;
  for (std::size_t lane = 0; lane < lanes; lane += width) {
    std::size_t point = 0;
    for (const Points::Stretch& stretch : points.stretches) {
      auto first = hn::Set(d, impossible);
      auto last = hn::Zero(d);
      auto gap = hn::Zero(d);
      for (; point < stretch.end; ++point) {
        const auto picked =
            hn::TestBit(hn::Load(d, bits + point / Choices::word_bits * lanes + lane),
                        hn::Set(d, 1U << point % Choices::word_bits));
        const auto at = hn::Set(d, points.positions[point]);
        first = hn::IfThenElse(picked, hn::Min(first, at), first);
        gap = hn::IfThenElse(picked, hn::Max(gap, hn::Sub(at, last)), gap);
        last = hn::IfThenElse(picked, at, last);
      }
      const auto length = hn::Set(d, stretch.length);
      const auto store = [&](Option option, hn::Vec<Tag> cost) HWY_ATTR {
        hn::Store(
            cost, d,
            costs + (to_index(stretch.segment) * option_count + to_index(option)) * lanes + lane);
      };
      store(Option::unused,
            hn::IfThenZeroElse(hn::Eq(first, hn::Set(d, impossible)), hn::Set(d, impossible)));
      store(Option::from_start, hn::ShiftLeft<1>(last));
      store(Option::from_end, hn::ShiftLeft<1>(hn::Sub(length, hn::Min(first, length))));
      store(Option::from_both, hn::ShiftLeft<1>(hn::Min(hn::Sub(length, gap), last)));
    }
  }
}

Kernel describe() {
  return {hwy::TargetName(HWY_TARGET), lanes, measure_lanes, solve_lanes, set_picks};
}

}  // namespace leafroute::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace leafroute::exact {

HWY_EXPORT(describe);

Kernel vector_kernel() { return HWY_DYNAMIC_DISPATCH(describe)(); }

std::vector<Kernel> vector_kernels() {
  std::vector<Kernel> kernels;
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    kernels.push_back(vector_kernel());
  }
  hwy::SetSupportedTargetsForTest(0);
  return kernels;
}

}  // namespace leafroute::exact
#endif

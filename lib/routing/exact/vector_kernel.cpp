// Highway includes this file again for each instruction set, and picks one at run time.
#include "routing/exact/kernel.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "routing/exact/vector_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace leafroute::exact::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<Cost, 16>;

template <bool Trace>
HWY_INLINE void fill_tables(const Program& program, Cost* costs, Step* choices) {
  const Tag d;
  const std::size_t lanes = hn::Lanes(d);
  const auto ceiling = hn::Set(d, impossible);
  const Step* const steps = program.steps.data();
  const Step* step = steps;
  const std::uint32_t* step_end = program.step_ends.data();
  for (const Merge& merge : program.merges) {
    const Cost* left = costs + merge.left_slot * lanes;
    const Cost* right = costs + merge.right_slot * lanes;
    Cost* result = costs + merge.slot * lanes;
    for (const Cost* const last = result + merge.states * lanes; result != last; result += lanes) {
      auto best = ceiling;
      auto choice = hn::Set(d, *step);
      for (const Step* const end = steps + *step_end++; step != end; ++step) {
        const auto cost = hn::Add(hn::Load(d, left + (*step & step_mask) * lanes),
                                  hn::Load(d, right + (*step >> step_shift) * lanes));
        const auto least = hn::Min(best, cost);
        if constexpr (Trace)
          choice = hn::IfThenElse(hn::Eq(least, best), choice, hn::Set(d, *step));
        best = least;
      }
      hn::Store(best, d, result);
      if constexpr (Trace) {
        hn::Store(choice, d, choices);
        choices += lanes;
      }
    }
  }
}

void measure_lanes(const Program& program, Cost* costs) {
  fill_tables<false>(program, costs, nullptr);
}

void solve_lanes(const Program& program, Cost* costs, Step* choices, std::uint32_t* chosen) {
  fill_tables<true>(program, costs, choices);
  const Tag d;
  const hn::RebindToSigned<Tag> signed_d;
  const std::size_t lanes = hn::Lanes(d);
  const auto stride = hn::Set(d, static_cast<std::uint32_t>(lanes));
  const auto lane = hn::Iota(d, 0);
  hn::Store(hn::Zero(d), d, chosen + program.merges.back().part * lanes);
  for (auto merge = program.merges.rbegin(); merge != program.merges.rend(); ++merge) {
    const auto at = hn::Add(hn::Mul(hn::Load(d, chosen + merge->part * lanes), stride), lane);
    const auto step =
        hn::GatherIndex(d, choices + merge->first_state * lanes, hn::BitCast(signed_d, at));
    hn::Store(hn::And(step, hn::Set(d, step_mask)), d, chosen + merge->left_part * lanes);
    hn::Store(hn::ShiftRight<step_shift>(step), d, chosen + merge->right_part * lanes);
  }
}

Kernel describe() {
  return {hwy::TargetName(HWY_TARGET), hn::Lanes(Tag()), measure_lanes, solve_lanes};
}

}  // namespace leafroute::exact::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace leafroute::exact {

HWY_EXPORT(describe);

Kernel vector_kernel() { return HWY_DYNAMIC_DISPATCH(describe)(); }

}  // namespace leafroute::exact
#endif

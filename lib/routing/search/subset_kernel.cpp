// Highway includes this file again for each instruction set, and picks one at run time.

#include "routing/search/subset_kernel.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

// Vectors whose size only the processor knows cannot be held in an array.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "routing/search/subset_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace leafroute::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<std::uint32_t, vector_lanes>;
constexpr std::size_t lanes = hn::MaxLanes(Tag());
constexpr std::size_t most_vectors_held = 4;

// The cities that may come last, in serving a set.
using Lasts = std::array<std::span<const std::uint32_t>, 2>;

template <std::size_t Vectors>
HWY_INLINE void fill_columns(const SubsetTables& tables, std::uint32_t set, const Lasts& lasts,
                             std::size_t first) {
  const Tag d;
  std::array<hn::Vec<Tag>, Vectors> least;
#pragma GCC unroll 4
  for (std::size_t v = 0; v < Vectors; ++v) least[v] = hn::Set(d, no_way);
  for (const auto some : lasts) {
    for (const std::uint32_t last : some) {
      const auto before =
          hn::Set(d, tables.best[(set & ~tables.masks[last]) * tables.width + last]);
      const std::uint32_t* const legs = tables.legs + last * tables.width + first;
#pragma GCC unroll 4
      for (std::size_t v = 0; v < Vectors; ++v)
        least[v] = hn::Min(least[v], hn::Add(before, hn::Load(d, legs + v * lanes)));
    }
  }
#pragma GCC unroll 4
  for (std::size_t v = 0; v < Vectors; ++v)
    hn::Store(least[v], d, tables.best + set * tables.width + first + v * lanes);
}

HWY_INLINE void fill_row(const SubsetTables& tables, std::uint32_t set, const Lasts& lasts) {
  for (std::size_t first = 0; first < tables.width; first += most_vectors_held * lanes) {
    switch ((tables.width - first) / lanes) {
      case 1:
        fill_columns<1>(tables, set, lasts, first);
        break;
      case 2:
        fill_columns<2>(tables, set, lasts, first);
        break;
      case 3:
        fill_columns<3>(tables, set, lasts, first);
        break;
      default:
        fill_columns<most_vectors_held>(tables, set, lasts, first);
    }
  }
}

// A set's cities are listed for its low and its high groups apart, which takes few lists.
void fill_in_lanes(const SubsetTables& given) {
  const SubsetTables tables = given;  // So that no store can be thought to change it.
  const std::uint32_t low_sets = 1U << (std::popcount(tables.all) / 2);
  const std::size_t cities = tables.masks.size();
  std::vector<std::uint32_t> lists((low_sets + 1) * cities);
  const auto list = [&](std::size_t index, std::uint32_t set) {
    std::uint32_t* const first = lists.data() + index * cities;
    std::size_t count = 0;
    for (std::uint32_t city = 0; city < cities; ++city) {
      first[count] = city;
      count += (tables.masks[city] & set) != 0 ? 1U : 0U;
    }
    return std::span<const std::uint32_t>(first, count);
  };
  std::vector<std::span<const std::uint32_t>> of_low(low_sets);
  for (std::uint32_t low = 0; low < low_sets; ++low) of_low[low] = list(low, low);

  for (std::uint32_t high = 0; high <= tables.all; high += low_sets) {
    const auto of_high = list(low_sets, high);
    for (std::uint32_t low = high == 0 ? 1 : 0; low < low_sets; ++low)
      fill_row(tables, high | low, {of_high, of_low[low]});
  }
}

}  // namespace leafroute::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace leafroute {
namespace {

void fill_plainly(const SubsetTables& tables) {
  for (std::uint32_t set = 1; set <= tables.all; ++set) {
    std::uint32_t* const row = tables.best + set * tables.width;
    std::fill_n(row, tables.width, no_way);
    for (std::size_t last = 1; last < tables.masks.size(); ++last) {
      if ((tables.masks[last] & set) == 0) continue;
      const std::uint32_t before = tables.best[(set & ~tables.masks[last]) * tables.width + last];
      for (std::size_t next = 0; next < tables.masks.size(); ++next)
        row[next] = std::min(row[next], before + tables.legs[last * tables.width + next]);
    }
  }
}

}  // namespace

HWY_EXPORT(fill_in_lanes);

SubsetKernel subset_kernel(bool use_lanes) {
  if (!use_lanes) return fill_plainly;
  return [](const SubsetTables& tables) { HWY_DYNAMIC_DISPATCH(fill_in_lanes)(tables); };
}

}  // namespace leafroute
#endif

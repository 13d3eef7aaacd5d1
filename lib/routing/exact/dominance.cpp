#include "routing/exact/dominance.hpp"

#include <algorithm>

#include "routing/exact/program.hpp"

namespace leafroute::exact {
namespace {

// The work is quadratic in both, so larger tables go without.
constexpr std::size_t most_states = 600;
constexpr std::size_t most_ways = 256;

}  // namespace

Dominance Dominance::of_segment(std::size_t options) {
  Dominance known(options);
  const auto note = [&](Option cheaper, Option dearer) {
    known.no_dearer_[to_index(cheaper) * options + to_index(dearer)] = 1;
  };
  if (options == options_without_picks) {
    note(Option::unused, Option::twice);
    return known;
  }
  for (const Option one_end : {Option::from_start, Option::from_end}) {
    note(Option::from_both, one_end);
    for (const Option dearer : {Option::unused, Option::twice}) {
      note(one_end, dearer);
      note(Option::from_both, dearer);
    }
  }
  return known;
}

Dominance Dominance::of_merge(const Dominance& left, const Dominance& right, WaysByState& ways) {
  const auto beats = [&](Way a, Way b) {
    return left.no_dearer(a.left, b.left) && right.no_dearer(a.right, b.right);
  };
  const auto matched = [&](const std::vector<Way>& rivals, Way way) {
    return std::ranges::any_of(rivals, [&](Way rival) { return beats(rival, way); });
  };
  std::vector<Way> kept;
  for (std::vector<Way>& own : ways) {
    if (own.size() > most_ways) continue;
    kept.clear();
    for (const Way way : own) {
      if (matched(kept, way)) continue;
      std::erase_if(kept, [&](Way other) { return beats(way, other); });
      kept.push_back(way);
    }
    own = kept;
  }

  if (ways.size() > most_states) return {};
  Dominance known(ways.size());
  for (std::size_t a = 0; a < ways.size(); ++a) {
    for (std::size_t b = 0; b < ways.size() && ways[a].size() <= most_ways; ++b) {
      const bool covered =
          std::ranges::all_of(ways[b], [&](Way way) { return matched(ways[a], way); });
      known.no_dearer_[a * ways.size() + b] = covered ? 1 : 0;
    }
  }
  return known;
}

}  // namespace leafroute::exact

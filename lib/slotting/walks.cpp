#include "slotting/walks.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numeric>
#include <utility>

namespace leafroute {
namespace {

constexpr std::size_t orders_a_choice = 64;
constexpr std::size_t orders_a_pricing = 256;

constexpr std::size_t least_orders_judged = 100;
constexpr std::size_t held_out_parts = 5;
constexpr std::size_t most_held_out = 5'000;

}  // namespace

void TrialPricer::add_classes(const PastOrder& order) {
  classes_.resize(picks_.size());
  classes_[count_].clear();
  for (const FacingId facing : order.facings)
    classes_[count_].push_back(site_->facings[facing].pick_class);
}

std::span<const double> TrialPricer::price() {
  lengths_.resize(std::exchange(count_, 0));
  pricer_.price({picks_.data(), lengths_.size()}, lengths_, classes_);
  return lengths_;
}

Walks::Walks(const Site& site, const SearchSettings& settings)
    : site_(site),
      settings_(settings),
      pricers_(settings.threads, TrialPricer(site)),
      routers_(site.floor, "optimal", {.seed = settings.seed}, settings.threads) {
  while (choosers_.size() < settings.threads)
    choosers_.emplace_back(site.floor, BinSettings{.seed = settings.seed});
}

Visit Walks::visit_of(FacingId facing, const Placement& placement) const {
  return {placement[facing], site_.by_class ? site_.facings[facing].pick_class : 0};
}

void Walks::choose_some(std::span<PastOrder> orders, const Placement& placement,
                        BinChooser& chooser) const {
  const auto choices_of = [&](FacingId facing) -> const std::vector<FacingId>& {
    return site_.choices[to_index(site_.facings[facing].sku)];
  };
  // An interrupted search still needs a fair choice, but no proof.
  const bool thorough = !settings_.interrupted();
  std::vector<BinChoice> chosen(orders.size());
  for (std::size_t i = 0; i < orders.size(); ++i) {
    BinProblem problem;
    for (const FacingId facing : orders[i].facings) {
      if (!site_.has_choice(facing)) {
        problem.fixed.push_back(visit_of(facing, placement));
        continue;
      }
      Need& need = problem.needs.emplace_back(Need{one_unit});
      for (const FacingId other : choices_of(facing))
        need.bins.push_back({visit_of(other, placement), one_unit});
    }
    sort_and_drop_repeats(problem.fixed);
    chooser.add(problem, chosen[i], thorough ? 1 : 0, thorough);
  }
  chooser.finish();
  for (std::size_t i = 0; i < orders.size(); ++i) {
    for (FacingId& facing : orders[i].facings) {
      if (!site_.has_choice(facing)) continue;
      const auto visited = std::ranges::find_if(choices_of(facing), [&](FacingId other) {
        return std::ranges::binary_search(chosen[i].visits, visit_of(other, placement));
      });
      assert(visited != choices_of(facing).end());
      facing = *visited;
    }
  }
}

void Walks::choose_facings(std::span<PastOrder> orders, const Placement& placement) {
  parallel_for((orders.size() + orders_a_choice - 1) / orders_a_choice, settings_.threads,
               [&](std::size_t thread, std::size_t part) {
                 const auto rest = orders.subspan(part * orders_a_choice);
                 choose_some(rest.first(std::min(rest.size(), orders_a_choice)), placement,
                             *std::next(choosers_.begin(), static_cast<std::ptrdiff_t>(thread)));
               });
}

std::vector<double> Walks::lengths(PastOrders orders, const Placement& placement) {
  choose_facings(orders, placement);
  std::vector<Picks> picks(orders.size());
  std::vector<Classes> classes(site_.by_class ? orders.size() : 0);
  for (std::size_t i = 0; i < orders.size(); ++i) {
    for (const FacingId facing : orders[i].facings) {
      picks[i].push_back(placement[facing]);
      if (site_.by_class) classes[i].push_back(site_.facings[facing].pick_class);
    }
  }
  return routers_.distances(picks, classes);
}

std::vector<double> Walks::prices(std::span<const PastOrder> orders,
                                  std::span<const std::uint32_t> some, const Placement& placement) {
  std::vector<double> lengths(some.size());
  const std::size_t parts = (some.size() + orders_a_pricing - 1) / orders_a_pricing;
  parallel_for(parts, settings_.threads, [&](std::size_t thread, std::size_t part) {
    const std::size_t first = part * some.size() / parts;
    for (std::size_t i = first; i < (part + 1) * some.size() / parts; ++i)
      pricers_[thread].add(orders[some[i]], [&](FacingId facing) { return placement[facing]; });
    std::ranges::copy(pricers_[thread].price(), lengths.data() + first);
  });
  return lengths;
}

std::vector<std::uint32_t> indexes_below(std::size_t count) {
  std::vector<std::uint32_t> indexes(count);
  std::iota(indexes.begin(), indexes.end(), 0U);
  return indexes;
}

std::size_t orders_to_hold_out(std::size_t orders) {
  return orders < least_orders_judged ? 0 : std::min(orders / held_out_parts, most_held_out);
}

// The interval is that of a ratio of paired sums, by the delta method.
WalkComparison compare_walks(std::string name, std::span<const double> other,
                             std::span<const double> best) {
  assert(other.size() == best.size() && !best.empty());
  const auto count = static_cast<double>(other.size());
  const double total = std::accumulate(other.begin(), other.end(), 0.0);
  if (total == 0) return {std::move(name)};
  const double ratio = std::accumulate(best.begin(), best.end(), 0.0) / total;
  double squares = 0;
  for (std::size_t i = 0; i < other.size(); ++i) squares += std::pow(best[i] - ratio * other[i], 2);
  const double freedom = std::max(count - 1, 1.0);
  const double students_t = 1.96 + 2.5 / freedom;
  return {std::move(name), total / count, 100 * (1 - ratio),
          100 * students_t * std::sqrt(squares * count / freedom) / total};
}

}  // namespace leafroute

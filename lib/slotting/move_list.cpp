#include "slotting/move_list.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <queue>
#include <utility>

namespace leafroute {
namespace {

// Without a limit on moves, a longer chain becomes a swap.
constexpr std::size_t longest_step = 3;
// A step's saving changes as others are made. It is taken if it is still this share of the best
// that waits, and all are judged anew whenever the list has grown by the factor.
constexpr double near_enough = 0.98;
constexpr std::size_t review_growth = 4;
constexpr std::size_t most_routes_restated = 60'000;

class Lister {
 public:
  Lister(const Site& site, std::span<const PastOrder> orders, const Forecast& forecast,
         Walks& walks, const Placement& target, std::optional<std::size_t> most_moves)
      : site_(site),
        orders_(orders),
        forecast_(forecast),
        walks_(walks),
        target_(target),
        moves_left_(most_moves.value_or(SIZE_MAX)),
        may_park_(moves_left_ >= 2 * target.size()),
        now_(site.present()),
        inside_(site.room.size()),
        of_facing_(orders_by_facing(site, orders)),
        lengths_(walks.prices(orders, indexes_below(orders.size()), now_)) {
    for (FacingId facing = 0; facing < now_.size(); ++facing) {
      if (site.facings[facing].movable) inside_[to_index(now_[facing])].push_back(facing);
    }
  }

  MoveSteps run() {
    MoveSteps steps;
    double worth = 0;
    std::pair<double, std::size_t> best{0, 0};
    review();
    for (std::size_t next_review = review_growth * review_growth; !waiting_.empty();) {
      const FacingId facing = waiting_.top().second;
      waiting_.pop();
      if (now_[facing] == target_[facing]) continue;
      const Trial trial = judge(facing);
      if (trial.step.moves.size() > moves_left_) continue;
      const double rival = waiting_.empty() ? -HUGE_VAL : waiting_.top().first;
      if (trial.saving_a_move() < rival - (1 - near_enough) * std::abs(rival)) {
        waiting_.emplace(trial.saving_a_move(), facing);
        continue;
      }
      make(trial);
      steps.push_back(trial.step);
      worth += trial.worth;
      if (worth > best.first) best = {worth, steps.size()};
      if (steps.size() < next_review) continue;
      next_review *= review_growth;
      review();
    }
    steps.resize(best.second);
    return steps;
  }

 private:
  struct Trial {
    MoveStep step{};
    double worth = 0;
    std::vector<std::uint32_t> orders{};
    std::vector<double> lengths{};

    double saving_a_move() const { return step.saving / static_cast<double>(step.moves.size()); }
  };

  void review() {
    waiting_ = {};
    for (FacingId facing = 0; facing < now_.size(); ++facing) wait(facing);
  }

  void wait(FacingId facing) {
    if (now_[facing] != target_[facing]) waiting_.emplace(judge(facing).saving_a_move(), facing);
  }

  // A facing goes to its target, and whichever must give way goes on to its own.
  std::vector<Relocation> chain_from(FacingId facing) const {
    std::vector<Relocation> chain{{facing, now_[facing], target_[facing]}};
    while (true) {
      const LocationId bin = chain.back().to;
      const std::vector<FacingId>& inside = inside_[to_index(bin)];
      if (bin == chain.front().from || inside.size() < site_.room[to_index(bin)]) return chain;
      if (may_park_ && chain.size() == longest_step &&
          site_.may_hold(chain[0].from, chain[1].facing))
        return {chain[0], {chain[1].facing, chain[1].from, chain[0].from}};
      const auto leaving = std::ranges::find_if(inside, [&](FacingId other) {
        return target_[other] != bin && std::ranges::count(chain, other, &Relocation::facing) == 0;
      });
      assert(leaving != inside.end());  // Or the target would overfill the bin.
      chain.push_back({*leaving, bin, target_[*leaving]});
    }
  }

  Trial judge(FacingId facing) {
    Trial trial{{chain_from(facing)}};
    std::ranges::reverse(trial.step.moves);
    for (const Relocation& move : trial.step.moves) {
      now_[move.facing] = move.to;
      std::ranges::copy(of_facing_[move.facing], std::back_inserter(trial.orders));
      trial.worth += forecast_.cost_in(move.facing, move.from) -
                     forecast_.cost_in(move.facing, move.to) - forecast_.price_of_a_move();
    }
    std::ranges::sort(trial.orders);
    trial.orders.erase(std::unique(trial.orders.begin(), trial.orders.end()), trial.orders.end());
    trial.lengths = walks_.prices(orders_, trial.orders, now_);
    for (const Relocation& move : trial.step.moves) now_[move.facing] = move.from;
    for (std::size_t i = 0; i < trial.orders.size(); ++i) {
      const double saved = lengths_[trial.orders[i]] - trial.lengths[i];
      trial.step.saving += saved;
      trial.worth += orders_[trial.orders[i]].weight * saved;
    }
    return trial;
  }

  void make(const Trial& trial) {
    moves_left_ -= trial.step.moves.size();
    for (std::size_t i = 0; i < trial.orders.size(); ++i)
      lengths_[trial.orders[i]] = trial.lengths[i];
    for (const Relocation& move : trial.step.moves) {
      now_[move.facing] = move.to;
      std::erase(inside_[to_index(move.from)], move.facing);
      inside_[to_index(move.to)].push_back(move.facing);
    }
    for (const Relocation& move : trial.step.moves) wait(move.facing);
  }

  const Site& site_;
  std::span<const PastOrder> orders_;
  const Forecast& forecast_;
  Walks& walks_;
  const Placement& target_;
  std::size_t moves_left_;
  bool may_park_;
  Placement now_;
  std::vector<std::vector<FacingId>> inside_;  // By bin, the movable ones.
  std::vector<std::vector<std::uint32_t>> of_facing_;
  std::vector<double> lengths_;
  std::priority_queue<std::pair<double, FacingId>> waiting_;
};

}  // namespace

MoveSteps list_moves(const Site& site, std::span<const PastOrder> orders, const Forecast& forecast,
                     Walks& walks, const Placement& target, std::optional<std::size_t> most_moves) {
  return Lister(site, orders, forecast, walks, target, most_moves).run();
}

bool restate_savings(const Site& site, const PastOrders& orders, Walks& walks, MoveSteps& steps) {
  const bool as_priced = std::ranges::all_of(orders, [&](const PastOrder& order) {
    return walks.pricer(0).tour_pricer().is_exact(order.facings.size(), site.by_class) &&
           std::ranges::none_of(order.facings,
                                [&](FacingId facing) { return site.has_choice(facing); });
  });
  if (as_priced) return true;

  const auto of_facing = orders_by_facing(site, orders);
  std::vector<std::vector<std::uint32_t>> touched;
  std::size_t routes = orders.size();
  for (const MoveStep& step : steps) {
    std::vector<std::uint32_t>& own = touched.emplace_back();
    for (const Relocation& move : step.moves) {
      for (const FacingId facing : site.choices[to_index(site.facings[move.facing].sku)])
        std::ranges::copy(of_facing[facing], std::back_inserter(own));
    }
    std::ranges::sort(own);
    own.erase(std::unique(own.begin(), own.end()), own.end());
    routes += own.size();
    if (routes > most_routes_restated) return false;
  }

  Placement now = site.present();
  std::vector<double> lengths = walks.lengths(orders, now);
  for (std::size_t step = 0; step < steps.size(); ++step) {
    for (const Relocation& move : steps[step].moves) now[move.facing] = move.to;
    PastOrders some(touched[step].size());
    std::ranges::transform(touched[step], some.begin(),
                           [&](std::uint32_t order) { return orders[order]; });
    const std::vector<double> after = walks.lengths(std::move(some), now);
    steps[step].saving = 0;
    for (std::size_t i = 0; i < after.size(); ++i)
      steps[step].saving += std::exchange(lengths[touched[step][i]], after[i]) - after[i];
  }
  return true;
}

Placement placement_after(const Site& site, const MoveSteps& steps) {
  Placement placement = site.present();
  for (const MoveStep& step : steps) {
    for (const Relocation& move : step.moves) placement[move.facing] = move.to;
  }
  return placement;
}

}  // namespace leafroute

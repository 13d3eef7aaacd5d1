#include "slotting/slotting.hpp"

#include <algorithm>
#include <numeric>

#include "base/random.hpp"
#include "base/stopwatch.hpp"
#include "slotting/swap_search.hpp"

namespace leafroute {
namespace {

// Of the search, what goes to the part that is judged. The rest starts from its result, less hot.
constexpr double judged_share = 0.5;
constexpr double second_heat = 0.4;
// As a share of the span of the orders.
constexpr double usual_half_life = 0.5;
// The default length of the search, in nanoseconds on one thread.
constexpr double work_of_a_facing = 1e7;
constexpr double least_work = 1e8;
constexpr double most_work = 6e10;
// Listing the moves takes about so many times as long as pricing each order once for each line.
constexpr double pricings_of_a_list = 30;

class Slotter {
 public:
  Slotter(const Site& site, PastOrders orders, const SlotSettings& settings)
      : site_(site),
        orders_(std::move(orders)),
        settings_(settings),
        search_(settings.search),
        slots_(site),
        walks_(site, search_),
        held_out_(orders_to_hold_out(orders_.size())),
        best_(site, slots_) {}

  SlotProposal run() {
    SlotProposal proposal{.held_out = held_out_};
    if (slots_.bins.empty()) return proposal;
    walks_.choose_facings(orders_, site_.present());
    plan_time();
    if (held_out_ > 0) proposal.walks = judge();

    const Forecast forecast = forecast_for(orders_);
    improve(orders_, forecast, held_out_ > 0 ? second_heat : 1, 1);
    proposal.steps =
        list_moves(site_, orders_, forecast, walks_, best_.placement(), settings_.moves);
    proposal.savings_exact = restate_savings(site_, orders_, walks_, proposal.steps);
    proposal.picks_before = picks_by_bin(site_, orders_, site_.present());
    proposal.picks_after = picks_by_bin(site_, orders_, placement_after(site_, proposal.steps));
    return proposal;
  }

 private:
  bool limited() const { return settings_.moves.value_or(SIZE_MAX) < 2 * site_.facings.size(); }

  double total_walk(std::span<const PastOrder> orders, const Placement& placement) {
    const std::vector<double> lengths =
        walks_.prices(orders, indexes_below(orders.size()), placement);
    return std::accumulate(lengths.begin(), lengths.end(), 0.0);
  }

  void plan_time() {
    work_ =
        search_.effort * std::clamp(work_of_a_facing * static_cast<double>(site_.facings.size()),
                                    least_work, most_work);
    if (!search_.seconds) return;
    const Stopwatch pricing;
    total_walk(orders_, site_.present());
    double lines = 0;
    for (const PastOrder& order : orders_) lines += static_cast<double>(order.facings.size());
    const double left = *search_.seconds - watch_.seconds();
    const double listing =
        pricings_of_a_list * pricing.seconds() * lines / static_cast<double>(orders_.size());
    begin_ = watch_.seconds();
    seconds_ = std::max(left - std::min(listing, left / 3), 1e-9);
  }

  // Weighs the orders, and starts from fastest-nearest if that is better than what there is.
  Forecast forecast_for(std::span<PastOrder> orders) {
    const double span = orders.back().day - orders.front().day;
    weigh_by_age(orders, settings_.half_life.value_or(
                             held_out_ > 0 && span > 0 ? usual_half_life * span : HUGE_VAL));
    const Arrangement usual = fastest_nearest(site_, slots_, orders);
    if (!limited() && total_walk(orders, usual.placement()) < total_walk(orders, best_.placement()))
      best_ = usual;
    return {site_,        slots_, orders, walks_, limited() ? usual.placement() : best_.placement(),
            held_out_ > 0};
  }

  // Until this share of the whole search is gone.
  void improve(std::span<const PastOrder> orders, const Forecast& forecast, double heat,
               double end) {
    const double begin = search_.seconds ? (watch_.seconds() - begin_) / seconds_ : done_;
    const auto progress = [&](double work) {
      const double share =
          search_.seconds ? (watch_.seconds() - begin_) / seconds_ : begin + work / work_;
      search_.progress(static_cast<std::size_t>(1000 * std::min(share, 1.0)), 1000);
      return search_.interrupted() || share >= end ? 1 : (share - begin) / (end - begin);
    };
    best_ = search_swaps(site_, slots_, orders, forecast, walks_, best_,
                         {settings_.moves.value_or(SIZE_MAX), heat,
                          mix(search_.seed, orders.size()), search_.threads, progress});
    done_ = end;
  }

  std::vector<WalkComparison> judge() {
    const auto seen = std::span(orders_).first(orders_.size() - held_out_);
    const Forecast forecast = forecast_for(seen);
    improve(seen, forecast, 1, judged_share);
    const Placement found =
        limited() ? placement_after(site_, list_moves(site_, seen, forecast, walks_,
                                                      best_.placement(), settings_.moves))
                  : best_.placement();

    const PastOrders unseen(orders_.end() - static_cast<std::ptrdiff_t>(held_out_), orders_.end());
    const std::vector<double> ours = walks_.lengths(unseen, found);
    return {compare_walks("present", walks_.lengths(unseen, site_.present()), ours),
            compare_walks("fastest-nearest",
                          walks_.lengths(unseen, fastest_nearest(site_, slots_, seen).placement()),
                          ours),
            compare_walks("proposed", ours, ours)};
  }

  Stopwatch watch_;
  const Site& site_;
  PastOrders orders_;
  const SlotSettings& settings_;
  const SearchSettings& search_;
  Slots slots_;
  Walks walks_;
  std::size_t held_out_;
  Arrangement best_;
  double work_ = 0;
  double done_ = 0;   // The share of it.
  double begin_ = 0;  // Of the search, by the watch.
  double seconds_ = 0;
};

}  // namespace

SlotProposal propose_slots(const Site& site, PastOrders orders, const SlotSettings& settings) {
  return Slotter(site, std::move(orders), settings).run();
}

}  // namespace leafroute

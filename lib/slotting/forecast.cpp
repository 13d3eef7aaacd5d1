#include "slotting/forecast.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/random.hpp"

namespace leafroute {
namespace {

// The guess for any SKU, in orders. More makes the result more like fastest-nearest.
constexpr double orders_of_any = 0.5;
// A SKU that was never ordered may be new, and is taken for the median one. But where there are
// many, most are dead, so together they get at most this share of the lines.
constexpr double most_share_of_new = 0.04;
// A SKU whose orders began late counts up to so many times as often.
constexpr double most_catching_up = 2;
// As shares of the mean walk.
constexpr double move_price_share = 0.002;
constexpr double tie_price_share = 1e-6;
constexpr std::size_t detours_sampled = 2000;

// How much more a further pick adds to a walk for each unit by which its round trip is longer: the
// slope of the least-squares line through a sample.
double detour_share(const Slots& slots, std::span<const PastOrder> orders,
                    std::span<const double> lengths, const Placement& start, TrialPricer& pricer) {
  Random random(1);
  std::vector<std::pair<double, double>> sample;  // The round trip, and the walk without the pick.
  double mean_round_trip = 0;
  while (sample.size() < detours_sampled) {
    const std::size_t index = random.below(orders.size());
    const LocationId bin = slots.bins[random.below(slots.bins.size())];
    PastOrder larger = orders[index];
    larger.facings.push_back(larger.facings.front());
    pricer.add(larger, [&, left = larger.facings.size()](FacingId facing) mutable {
      return --left == 0 ? bin : start[facing];
    });
    mean_round_trip += sample.emplace_back(slots.round_trips[to_index(bin)], lengths[index]).first /
                       detours_sampled;
  }
  const auto after = pricer.price();
  double products = 0;
  double squares = 1e-9;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    products += (sample[i].first - mean_round_trip) * (after[i] - sample[i].second);
    squares += std::pow(sample[i].first - mean_round_trip, 2);
  }
  return std::clamp(products / squares, 0.0, 1.0);
}

// By SKU.
std::vector<double> unseen_orders(const Site& site, std::span<const PastOrder> orders) {
  struct Seen {
    double orders = 0;
    double weight = 0;
    double weight_since = 0;  // Of all orders, from its first on.
  };
  std::vector<Seen> seen(site.choices.size());
  const auto all = static_cast<double>(orders.size());
  double weight_left = all;
  for (const PastOrder& order : orders) {
    for (const FacingId facing : order.facings) {
      if (site.facings[facing].sku == no_sku) continue;
      Seen& sku = seen[to_index(site.facings[facing].sku)];
      sku = {sku.orders + 1, sku.weight + order.weight, std::max(sku.weight_since, weight_left)};
    }
    weight_left -= order.weight;
  }
  std::vector<double> weights{0};
  for (const Seen& sku : seen) {
    if (sku.orders > 0) weights.push_back(sku.weight);
  }
  std::ranges::sort(weights);

  double candidates = 1e-9;
  for (std::size_t sku = 0; sku < seen.size(); ++sku)
    candidates += seen[sku].orders == 0 && !site.choices[sku].empty() &&
                          !site.facings[site.choices[sku][0]].established
                      ? 1
                      : 0;
  const double as_new = orders_of_any + weights[weights.size() / 2];
  const double never_ordered =
      std::min(as_new, most_share_of_new * std::accumulate(weights.begin(), weights.end(), 0.0) /
                           candidates);

  std::vector<double> unseen;
  unseen.reserve(seen.size());
  for (const Seen& sku : seen) {
    if (sku.orders == 0) {
      unseen.push_back(never_ordered);
      continue;
    }
    // It was on sale for about one more interval before its first order.
    const double on_sale =
        std::clamp(sku.weight_since * (1 + 1 / sku.orders) / all, 1 / most_catching_up, 1.0);
    unseen.push_back(std::max(orders_of_any + sku.weight * (1 / on_sale - 1),
                              as_new * (1 - on_sale) - sku.weight));
  }
  return unseen;
}

}  // namespace

Forecast::Forecast(const Site& site, const Slots& slots, std::span<const PastOrder> orders,
                   Walks& walks, const Placement& start, bool guess)
    : site_(site), slots_(slots), unseen_(site.facings.size()), climbing_(unseen_.size()) {
  const std::vector<double> lengths = walks.prices(orders, indexes_below(orders.size()), start);
  mean_walk_ =
      std::accumulate(lengths.begin(), lengths.end(), 1e-9) / static_cast<double>(orders.size());
  price_of_a_move_ = mean_walk_ * (guess ? move_price_share : tie_price_share);
  std::vector<double> weights(site.facings.size());
  for (const PastOrder& order : orders) {
    for (const FacingId facing : order.facings) weights[facing] += order.weight;
  }
  for (std::size_t facing = 0; facing < weights.size(); ++facing)
    climbing_[facing] = site.level_cost * weights[facing];
  if (!guess) return;

  // A SKU's guess goes to its busiest facing.
  const double detour = detour_share(slots, orders, lengths, start, walks.pricer(0));
  const std::vector<double> unseen = unseen_orders(site, orders);
  for (std::size_t sku = 0; sku < unseen.size(); ++sku) {
    if (site.choices[sku].empty()) continue;
    const FacingId busiest =
        std::ranges::max(site.choices[sku], {}, [&](FacingId facing) { return weights[facing]; });
    if (weights[busiest] > 0 || !site.facings[busiest].established)
      unseen_[busiest] = detour * unseen[sku];
  }
}

void weigh_by_age(std::span<PastOrder> orders, double half_life) {
  double total = 0;
  for (PastOrder& order : orders)
    total += order.weight = std::exp2((order.day - orders.back().day) / half_life);
  for (PastOrder& order : orders) order.weight *= static_cast<double>(orders.size()) / total;
}

}  // namespace leafroute

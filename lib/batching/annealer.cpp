#include "batching/annealer.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include "base/lanes.hpp"

namespace leafroute {
namespace {

// Carts recur, so their lengths are cached. A larger cache hits more and is slower to clear.
constexpr std::size_t remembered_lengths = 1 << 16;
// Proposals in one iteration, which bounds it where few trades fit or all are cached.
constexpr std::size_t most_tries = 100;

// A cart may be overfull by one part in this many. More room lets full carts trade more freely,
// and wastes more time on groupings that cannot be used.
constexpr Quantity overfill_parts = 20;
// The penalty rises while a cart is overfull and falls otherwise. With these two rates it settles
// where no cart is overfull a fifth of the time.
constexpr double penalty_rise = 1.004;
constexpr double penalty_fall = 0.984;
// How far it may stray, as a factor, from the mean walk for one item.
constexpr double penalty_range = 100;

// The shares of trades in which the second cart gives nothing, and in which a cart gives at most
// one order. Larger trades pass more obstacles, and are accepted less often.
constexpr double one_way_share = 0.15;
constexpr double single_order_share = 0.85;
// A trade that is worse by this many temperatures is refused without drawing a number.
constexpr double hopeless = 10;

constexpr double unknown = -1;

}  // namespace

BatchAnnealer::BatchAnnealer(TourPricer pricer, const std::vector<CartOrder>& orders,
                             const Load& limit)
    : pricer_(std::move(pricer)),
      orders_(orders),
      limit_(limit),
      overfull_limit_(limit),
      cache_(remembered_lengths),
      trials_(vector_lanes) {
  overfull_limit_.items += limit.items / overfill_parts;
}

void BatchAnnealer::price(Batches& batches) {
  std::vector<Picks> tours(batches.size());
  std::vector<double> lengths(batches.size());
  for (std::size_t i = 0; i < batches.size(); ++i) gather_picks(orders_, batches[i], tours[i]);
  pricer_.price(tours, lengths);
  for (std::size_t i = 0; i < batches.size(); ++i) batches[i].length = lengths[i];
}

Batches BatchAnnealer::improve(const Batches& batches, const Schedule& schedule, Random random) {
  carts_.assign(batches.size() + 1, {});  // One is spare.
  Quantity items = 1;
  for (std::size_t i = 0; i < batches.size(); ++i) {
    carts_[i].batch = batches[i];
    for (const std::size_t order : batches[i].orders) carts_[i].key ^= mix(0, order);
    items += batches[i].load.items;
  }
  // What is remembered steers the search, and must not depend on which thread did what before.
  std::ranges::fill(cache_, Remembered{});
  best_ = batches;
  above_best_ = 0;
  excess_ = 0;
  const double usual_penalty = total_length(batches) / static_cast<double>(items);
  penalty_ = usual_penalty;

  for (std::size_t iteration = 0;; ++iteration) {
    const double temperature = schedule(iteration);
    if (temperature < 0) return std::move(best_);
    // A trade whose two carts are cached is decided at once. The others wait for one joint pricing.
    std::size_t unpriced = 0;
    Trade trade;
    for (std::size_t tries = 0; tries < most_tries && unpriced + 2 <= vector_lanes; ++tries) {
      if (!propose(trade, random)) continue;
      const std::size_t before = unpriced;
      for (std::size_t i = 0; i < 2; ++i) {
        if (!recall(trade[i])) gather(trade[i], trade[1 - i], trials_[unpriced++]);
      }
      if (unpriced == before) {
        accept_or_refuse(trade, temperature, random);
      } else {
        waiting_.push_back(trade);
      }
    }
    lengths_.resize(unpriced);
    price_waiting(temperature, random);
    penalty_ = std::clamp(penalty_ * (excess_ > 0 ? penalty_rise : penalty_fall),
                          usual_penalty / penalty_range, usual_penalty * penalty_range);
  }
}

// One cart gives one or two orders, and the other up to two. Says whether they would fit.
bool BatchAnnealer::propose(Trade& trade, Random& random) const {
  trade[0].cart = random.below(carts_.size());
  trade[1].cart = random.below(carts_.size() - 1);
  if (trade[1].cart >= trade[0].cart) ++trade[1].cart;
  std::array<Load, 2> moved{};
  std::uint64_t key = 0;
  for (std::size_t i = 0; i < 2; ++i) {
    Side& side = trade[i];
    const std::vector<std::size_t>& own = carts_[side.cart].batch.orders;
    const double draw = random.unit();
    const bool only_takes = i == 1 && draw < one_way_share;
    side.gives =
        only_takes ? 0 : std::min<std::size_t>(own.size(), draw < single_order_share ? 1 : 2);
    for (std::size_t n = 0, at = random.below(own.size()); n < side.gives; ++n) {
      if (n > 0) at = (at + 1 + random.below(own.size() - 1)) % own.size();
      side.given[n] = own[at];
      moved[i] = moved[i] + orders_[own[at]].load;
      key ^= mix(0, own[at]);
    }
  }
  for (std::size_t i = 0; i < 2; ++i) {
    const Cart& cart = carts_[trade[i].cart];
    trade[i].key_before = cart.key;
    trade[i].key = cart.key ^ key;
    trade[i].load = cart.batch.load - moved[i] + moved[1 - i];
  }
  return key != 0 && trade[0].load.within(overfull_limit_) && trade[1].load.within(overfull_limit_);
}

bool BatchAnnealer::recall(Side& side) const {
  const Remembered& known = cache_[side.key % remembered_lengths];
  side.length = known.key == side.key ? known.length : unknown;
  if (side.load.orders == 0) side.length = 0;
  return side.length != unknown;
}

void BatchAnnealer::gather(const Side& side, const Side& other, Picks& picks) const {
  picks.clear();
  const auto add = [&](std::size_t order) {
    picks.insert(picks.end(), orders_[order].picks.begin(), orders_[order].picks.end());
  };
  for (const std::size_t order : carts_[side.cart].batch.orders) {
    if (std::ranges::count(std::span(side.given).first(side.gives), order) == 0) add(order);
  }
  std::ranges::for_each(std::span(other.given).first(other.gives), add);
}

void BatchAnnealer::price_waiting(double temperature, Random& random) {
  pricer_.price({trials_.data(), lengths_.size()}, lengths_);
  const double* length = lengths_.data();
  for (Trade& trade : waiting_) {
    for (Side& side : trade) {
      if (side.length != unknown) continue;
      side.length = *length++;
      cache_[side.key % remembered_lengths] = {side.key, side.length};
    }
    accept_or_refuse(trade, temperature, random);
  }
  assert(length == lengths_.data() + lengths_.size());
  waiting_.clear();
}

void BatchAnnealer::apply(const Trade& trade) {
  for (std::size_t i = 0; i < 2; ++i) {
    const Side& side = trade[i];
    Cart& cart = carts_[side.cart];
    for (std::size_t n = 0; n < side.gives; ++n) {
      std::erase(cart.batch.orders, side.given[n]);
      carts_[trade[1 - i].cart].batch.orders.push_back(side.given[n]);
    }
    cart.key = side.key;
    cart.batch.length = side.length;
  }
  // Summed afresh, so that the rounding of weights does not pile up.
  for (const Side& side : trade) {
    Batch& batch = carts_[side.cart].batch;
    batch.load = {};
    for (const std::size_t order : batch.orders) batch.load = batch.load + orders_[order].load;
    assert(batch.load.items == side.load.items && batch.load.orders == side.load.orders);
  }
}

void BatchAnnealer::accept_or_refuse(const Trade& trade, double temperature, Random& random) {
  double longer = 0;
  Quantity fuller = 0;
  for (const Side& side : trade) {
    const Cart& cart = carts_[side.cart];
    if (cart.key != side.key_before) return;  // It has traded while this one waited.
    longer += side.length - cart.batch.length;
    fuller += excess(side.load) - excess(cart.batch.load);
  }
  const double change = longer + penalty_ * static_cast<double>(fuller);
  if (change > hopeless * temperature || change > -temperature * std::log(random.unit())) return;

  apply(trade);
  excess_ += fuller;
  assert(excess_ >= 0);
  above_best_ += longer;
  if (excess_ > 0 || above_best_ > -pricer_.tie()) return;
  above_best_ = 0;
  best_.clear();
  for (const Cart& cart : carts_) {
    if (!cart.batch.orders.empty()) best_.push_back(cart.batch);
  }
}

}  // namespace leafroute

#include "planning/batching/annealer.hpp"

#include <algorithm>

namespace leafroute {
namespace {

constexpr std::size_t remembered_lengths = 1 << 18;
constexpr std::size_t most_removed = 10;
constexpr std::size_t spare_carts = 3;

std::uint64_t key_of(std::size_t order) { return mix(0, order); }

}  // namespace

BatchAnnealer::BatchAnnealer(TourPricer pricer, const std::vector<CartOrder>& orders,
                             const Load& limit)
    : pricer_(std::move(pricer)), orders_(orders), limit_(limit), memory_(remembered_lengths) {}

void BatchAnnealer::price(Batches& batches) {
  std::vector<Picks> tours(batches.size());
  std::vector<double> lengths(batches.size());
  for (std::size_t i = 0; i < batches.size(); ++i) gather_picks(orders_, batches[i], tours[i]);
  pricer_.price(tours, lengths);
  for (std::size_t i = 0; i < batches.size(); ++i) batches[i].length = lengths[i];
}

Batches BatchAnnealer::improve(const Batches& batches, const Schedule& schedule, Random random) {
  carts_.assign(batches.size() + spare_carts, {});
  before_.resize(carts_.size());
  for (std::size_t i = 0; i < batches.size(); ++i) {
    carts_[i].batch = batches[i];
    for (const std::size_t order : batches[i].orders) carts_[i].key ^= key_of(order);
  }
  Batches best = batches;
  double above_best = 0;
  for (std::size_t iteration = 0;; ++iteration) {
    const double heat = schedule(iteration);
    if (heat < 0) return best;
    changed_.clear();
    ruin(random);
    recreate(random);
    double change = waiting_.empty() ? 0 : HUGE_VAL;
    for (const std::size_t cart : changed_)
      change += carts_[cart].batch.length - before_[cart].batch.length;
    if (change > -heat * std::log(random.unit())) {
      for (const std::size_t cart : changed_) std::swap(carts_[cart], before_[cart]);
      continue;
    }
    above_best += change;
    if (above_best > -pricer_.tie()) continue;
    above_best = 0;
    best.clear();
    for (const Cart& cart : carts_) {
      if (!cart.batch.orders.empty()) best.push_back(cart.batch);
    }
  }
}

void BatchAnnealer::save(std::size_t cart) {
  if (std::ranges::count(changed_, cart) > 0) return;
  changed_.push_back(cart);
  before_[cart] = carts_[cart];
}

void BatchAnnealer::remove(std::size_t cart, std::size_t position) {
  save(cart);
  Batch& batch = carts_[cart].batch;
  waiting_.push_back(batch.orders[position]);
  carts_[cart].key ^= key_of(waiting_.back());
  batch.orders[position] = batch.orders.back();
  batch.orders.pop_back();
  batch.load = {};
  for (const std::size_t order : batch.orders) batch.load = batch.load + orders_[order].load;
}

// Takes some orders off each of a few carts.
void BatchAnnealer::ruin(Random& random) {
  waiting_.clear();
  const std::size_t wanted = random.between(2, most_removed);
  for (std::size_t tries = 0; waiting_.size() < wanted && tries < 4 * most_removed; ++tries) {
    const std::size_t cart = random.below(carts_.size());
    const auto& orders = carts_[cart].batch.orders;
    if (orders.empty()) continue;
    const std::size_t most = std::min(orders.size(), (wanted + 1) / 2);
    for (std::size_t count = random.between(1, most); count > 0; --count)
      remove(cart, random.below(orders.size()));
  }
}

// Leaves in waiting_ the orders that found no cart.
void BatchAnnealer::recreate(Random& random) {
  random.shuffle(waiting_);
  if (random.below(2) == 0) {
    std::ranges::stable_sort(waiting_, std::greater<>(),
                             [&](std::size_t order) { return orders_[order].load.items; });
  }
  with_.resize(waiting_.size() * carts_.size());
  for (const std::size_t cart : changed_)
    request(carts_[cart], no_order, carts_[cart].batch.length);
  for (std::size_t cart = 0; cart < carts_.size(); ++cart) offer(cart, 0);
  for (std::size_t waiting = 0; waiting < waiting_.size(); ++waiting) insert(waiting, random);
  answer_requests();
  std::erase(waiting_, no_order);
}

void BatchAnnealer::insert(std::size_t waiting, Random& random) {
  answer_requests();
  const double* with = with_.data() + waiting * carts_.size();
  std::size_t chosen = 0;
  double least = HUGE_VAL;
  for (std::size_t cart = 0; cart < carts_.size(); ++cart) {
    const double added = with[cart] - carts_[cart].batch.length;
    // Now and then the best cart is overlooked, which varies the result.
    if (added >= least || (std::isfinite(least) && random.below(50) == 0)) continue;
    least = added;
    chosen = cart;
  }
  if (std::isinf(least)) return;
  save(chosen);
  const std::size_t order = std::exchange(waiting_[waiting], no_order);
  Cart& cart = carts_[chosen];
  cart.key ^= key_of(order);
  cart.batch.orders.push_back(order);
  cart.batch.load = cart.batch.load + orders_[order].load;
  cart.batch.length = with[chosen];
  offer(chosen, waiting + 1);
}

// Asks what a cart would walk with each of the orders that are still waiting.
void BatchAnnealer::offer(std::size_t cart, std::size_t first_waiting) {
  for (std::size_t waiting = first_waiting; waiting < waiting_.size(); ++waiting) {
    double& length = with_[waiting * carts_.size() + cart];
    length = HUGE_VAL;
    if ((carts_[cart].batch.load + orders_[waiting_[waiting]].load).within(limit_))
      request(carts_[cart], waiting_[waiting], length);
  }
}

// Lengths that are not remembered are gathered, to be priced together on the vector lanes.
void BatchAnnealer::request(const Cart& cart, std::size_t extra_order, double& length) {
  const std::uint64_t key = cart.key ^ (extra_order == no_order ? 0 : key_of(extra_order));
  const Remembered& known = memory_[key % remembered_lengths];
  if (key == 0 || known.key == key) {
    length = key == 0 ? 0 : known.length;
    return;
  }
  if (trials_.size() == requests_.size()) trials_.emplace_back();
  Picks& picks = trials_[requests_.size()];
  gather_picks(orders_, cart.batch, picks);
  if (extra_order != no_order)
    picks.insert(picks.end(), orders_[extra_order].picks.begin(), orders_[extra_order].picks.end());
  requests_.emplace_back(key, &length);
}

void BatchAnnealer::answer_requests() {
  lengths_.resize(requests_.size());
  pricer_.price({trials_.data(), requests_.size()}, lengths_);
  for (std::size_t i = 0; i < requests_.size(); ++i) {
    const auto [key, length] = requests_[i];
    memory_[key % remembered_lengths] = {key, lengths_[i]};
    *length = lengths_[i];
  }
  requests_.clear();
}

}  // namespace leafroute

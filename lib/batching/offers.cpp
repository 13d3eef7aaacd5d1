#include "batching/offers.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "base/choose.hpp"

namespace leafroute {
namespace {

// The shares of trades in which the second cart gives nothing, and in which a cart gives at most
// one order. The first gather the spare room on one cart, which the best plans do. Larger trades
// pass more obstacles, and are accepted less often.
constexpr std::size_t one_way_percent = 40;
constexpr std::size_t single_order_percent = 92;

// Chooses one side of an offer, with four small numbers from the same random bits.
inline void draw_side(Offer& offer, std::size_t side, std::uint64_t bits,
                      std::span<const Hand> hands, std::size_t nothing) {
  constexpr unsigned part_bits = 16;
  const auto below = [&](std::size_t bound) {
    return (std::exchange(bits, bits >> part_bits) % (1U << part_bits) * bound) >> part_bits;
  };
  const Hand& hand = hands[below(hands.size())];
  const std::size_t kind = below(100);
  const std::size_t first = hand.orders[below(hand.orders.size())];
  const std::size_t second = hand.orders[below(hand.orders.size())];
  offer.hands[side] = &hand;
  offer.given[side] = {choose((side == 1) & (kind < one_way_percent), nothing, first),
                       choose((kind < single_order_percent) | (second == first), nothing, second)};
}

}  // namespace

Offers::Offers(std::vector<Quantity> sizes, Quantity full, Quantity most)
    : nothing_(sizes.size()),
      sizes_(std::move(sizes)),
      keys_(nothing_ + 1),
      full_(full),
      most_(most) {
  sizes_.push_back(0);
  for (std::size_t order = 0; order < nothing_; ++order) keys_[order] = mix(0, order);
}

void Offers::reset(std::span<const std::size_t> carts) {
  assert(!carts.empty() && std::ranges::is_sorted(carts));
  hands_.resize(carts.size());
  std::ranges::transform(carts, hands_.begin(), [](std::size_t cart) { return Hand{cart}; });
  left_ = 0;
}

void Offers::update(const Hand& hand) {
  Hand& own = *std::ranges::lower_bound(hands_, hand.cart, {}, &Hand::cart);
  assert(own.cart == hand.cart);
  own = hand;
  if (own.orders.empty()) own.orders = {&nothing_, 1};
}

std::size_t Offers::draw_fitting(Random& random) {
  // These copies stay in registers.
  const std::span<const Hand> hands = hands_;
  const Quantity* const sizes = sizes_.data();
  const std::size_t nothing = nothing_;
  const Quantity most = most_;
  Random own_random = random;

  std::size_t count = 0;
  for (std::size_t tries = 0; tries < offers_a_draw; ++tries) {
    Offer& offer = offers_[count];
    draw_side(offer, 0, own_random.bits(), hands, nothing);
    draw_side(offer, 1, own_random.bits(), hands, nothing);
    const auto& [own, other] = offer.given;
    offer.shift = sizes[other[0]] + sizes[other[1]] - sizes[own[0]] - sizes[own[1]];
    const Hand& fuller = *offer.hands[static_cast<std::size_t>(offer.shift < 0)];
    const bool fits = fuller.size + std::abs(offer.shift) <= most;
    count += static_cast<std::size_t>(fits & (offer.hands[0] != offer.hands[1]));
  }
  random = own_random;
  return count;
}

void Offers::draw(Random& random, std::span<const Remembered> cache, double penalty,
                  double most_change) {
  assert(cache.size() == remembered_lengths);
  const std::span offers(offers_.data(), draw_fitting(random));
  const std::uint64_t* const keys = keys_.data();
  for (Offer& offer : offers) {
    const auto& [own, other] = offer.given;
    offer.key = keys[own[0]] ^ keys[own[1]] ^ keys[other[0]] ^ keys[other[1]];
    offer.keys_before = {offer.hands[0]->key, offer.hands[1]->key};
    for (const std::uint64_t before : offer.keys_before)
      __builtin_prefetch(&cache[(before ^ offer.key) % remembered_lengths]);
  }

  const Quantity full = full_;
  std::size_t count = 0;
  for (std::size_t index = 0; index < offers.size(); ++index) {
    const Offer& offer = offers[index];
    bool known = true;
    double dearer = 0;
    Quantity fuller = 0;  // At least, since only the size is counted.
    const auto count_side = [&](const Hand& hand, Quantity shift) {
      const std::uint64_t key = hand.key ^ offer.key;
      const Remembered& slot = cache[key % remembered_lengths];
      known &= (slot.key == key) & (key != 0);  // An emptied cart saves a trip too.
      dearer += slot.length - hand.length;
      fuller += std::max(hand.size + shift, full) - full - hand.excess;
    };
    count_side(*offer.hands[0], offer.shift);
    count_side(*offer.hands[1], -offer.shift);
    const bool may_pay = dearer + penalty * static_cast<double>(fuller) <= most_change;
    kept_[count] = index;
    count += static_cast<std::size_t>((offer.key != 0) & (!known | may_pay));
  }
  left_ = count;
}

}  // namespace leafroute

#include "batching/partition.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <optional>

namespace leafroute {
namespace {

// The search first allows this share of the gap, and then widens by the factor, so that the best
// partitions come first.
constexpr double first_share = 0.2;
constexpr double widening = 1.3;
constexpr double work_of_a_cart = 6;

// A partition costs the bound, plus its carts' excesses over their prices, plus the price of a cart
// for each beyond the least. So only carts with little excess can be part of a good one.
class Search {
 public:
  Search(const PartitionProblem& problem, const Prices& prices, double below,
         const std::function<bool(double)>& go_on, const TakePartition& take)
      : orders_(problem.shares.size()),
        all_shares_(std::accumulate(problem.shares.begin(), problem.shares.end(), 0.0)),
        least_carts_(carts_for(all_shares_)),
        prices_(prices),
        bound_(prices.bound),
        gap_(below - bound_),
        go_on_(go_on),
        take_(take),
        live_(orders_ + 2) {
    for (std::size_t index = 0; index < problem.carts.size(); ++index) {
      Candidate cart{problem.carts[index].orders, prices.excess_of(problem.carts[index]), 0, index};
      if (cart.excess >= gap_) continue;
      for_each_order(cart.orders, [&](std::size_t order) {
        cart.share += problem.shares[order];
        cart.members.push_back(static_cast<std::uint8_t>(order));
      });
      carts_.push_back(std::move(cart));
    }
    std::ranges::stable_sort(carts_, {}, &Candidate::excess);
    for (const Candidate& cart : carts_) live_[0].push_back(&cart);
  }

  bool run() {
    for (allowed_ = first_share * gap_; !stopped_; allowed_ *= widening) {
      const bool whole = allowed_ >= gap_ || gap_ <= 0;
      branch({}, 0, all_shares_);
      if (whole || allowed_ >= gap_) break;
    }
    return !stopped_;
  }

 private:
  struct Candidate {
    OrderSet orders;
    double excess;
    double share;
    std::size_t index;
    std::vector<std::uint8_t> members{};
  };

  double room() const { return std::min(allowed_, gap_); }
  double extra_carts(std::size_t used, double shares_left) const {
    return prices_.of_a_cart *
           static_cast<double>(std::max(used + carts_for(shares_left), least_carts_) -
                               least_carts_);
  }

  // Keeps the carts that still fit, and gives the order that fewest of them have; none if one of
  // the orders has no cart, or if their least excesses are too much.
  std::optional<std::size_t> narrow(const OrderSet& covered, double excess, double shares_left) {
    const std::size_t depth = chosen_.size();
    std::vector<const Candidate*>& kept = live_[depth + 1];
    kept.clear();
    std::array<std::uint32_t, most_partitioned> counts{};
    std::array<double, most_partitioned> least{};
    for (const Candidate* cart : live_[depth]) {
      work_ += work_of_a_cart;
      if (excess + cart->excess >= room()) break;
      if ((cart->orders & covered).any() ||
          excess + cart->excess + extra_carts(depth + 1, shares_left - cart->share) >= room())
        continue;
      kept.push_back(cart);
      const double each = cart->excess / static_cast<double>(cart->members.size());
      for (const std::uint8_t order : cart->members)
        least[order] = counts[order]++ == 0 ? each : std::min(least[order], each);
      work_ += 2 * work_of_a_cart;
    }
    std::pair<std::uint32_t, std::size_t> scarcest{UINT32_MAX, 0};
    for (std::size_t order = 0; order < orders_; ++order) {
      if (covered[order]) continue;
      scarcest = std::min(scarcest, {counts[order], order});
      excess += least[order];
    }
    work_ += 2 * static_cast<double>(orders_);
    return scarcest.first > 0 && excess + extra_carts(depth, shares_left) < room()
               ? std::optional(scarcest.second)
               : std::nullopt;
  }

  void branch(const OrderSet& covered, double excess, double shares_left) {
    if (covered.count() == orders_) {
      gap_ = take_(chosen_) - bound_;
      return;
    }
    stopped_ = stopped_ || !go_on_(work_);
    const auto order = stopped_ ? std::nullopt : narrow(covered, excess, shares_left);
    if (!order) return;
    for (const Candidate* cart : live_[chosen_.size() + 1]) {
      if (stopped_ || excess + cart->excess >= room()) break;
      if (!cart->orders[*order]) continue;
      chosen_.push_back(cart->index);
      branch(covered | cart->orders, excess + cart->excess, shares_left - cart->share);
      chosen_.pop_back();
    }
  }

  std::size_t orders_;
  double all_shares_;
  std::size_t least_carts_;
  const Prices& prices_;
  double bound_;
  double gap_;
  double allowed_ = 0;
  const std::function<bool(double)>& go_on_;
  const TakePartition& take_;
  std::vector<Candidate> carts_;
  std::vector<std::vector<const Candidate*>> live_;  // By depth, the least excess first.
  std::vector<std::size_t> chosen_;
  double work_ = 0;
  bool stopped_ = false;
};

}  // namespace

bool search_partitions(const PartitionProblem& problem, const Prices& prices, double below,
                       const std::function<bool(double)>& go_on, const TakePartition& take) {
  return Search(problem, prices, below, go_on, take).run();
}

}  // namespace leafroute

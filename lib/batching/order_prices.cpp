// The linear relaxation is highly degenerate, which stalls the simplex method. So it is smoothed:
// a cart is taken exp(-excess / softness) times, and Newton's method finds the prices at which each
// order is taken once. The softness is then halved, and so on. No cart is taken more than once, so
// none has a negative excess, and the prices give a bound at every stage.

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

#include "batching/partition.hpp"

namespace leafroute {
namespace {

// As shares of the mean cost of an order. A softer end is quicker, and gives a weaker bound.
constexpr double first_softness = 0.128;
constexpr double warm_softness = 0.032;
constexpr double rough_softness = 0.016;
constexpr double sharp_softness = 0.001;
// A stage ends when no order is taken this much more or less than once.
constexpr double most_error = 0.1;
constexpr int most_steps = 30;
constexpr int most_halvings = 25;
// Carts whose excess is above this many softnesses count as not taken.
constexpr double negligible = 10;
constexpr double damping = 2e-3;
constexpr double least_chosen = 0.01;
// In nanoseconds.
constexpr double work_of_a_member = 3;
constexpr double work_of_a_product = 0.25;

using Vector = std::vector<double>;

// Solves matrix * x = right for x, by Cholesky's method. Only the lower half is read.
Vector solve(Vector& matrix, Vector right) {
  const std::size_t size = right.size();
  const auto row = [&](std::size_t index) { return matrix.data() + index * size; };
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      const double rest = row(i)[j] - std::transform_reduce(row(i), row(i) + j, row(j), 0.0);
      row(i)[j] = j < i ? rest / row(j)[j] : std::sqrt(std::max(rest, damping / 2));
    }
    right[i] =
        (right[i] - std::transform_reduce(row(i), row(i) + i, right.data(), 0.0)) / row(i)[i];
  }
  for (std::size_t i = size; i-- > 0;) {
    right[i] /= row(i)[i];
    for (std::size_t j = 0; j < i; ++j) right[j] -= row(i)[j] * right[i];
  }
  return right;
}

// Row r is order r, and the last row counts the carts. Carts beyond the least cost nothing.
class Pricing {
 public:
  explicit Pricing(const PartitionProblem& problem)
      : carts_(problem.carts),
        orders_(problem.shares.size()),
        prices_(orders_ + 1, HUGE_VAL),
        wanted_(orders_ + 1, 1),
        excesses_(carts_.size()) {
    for (const PooledCart& cart : carts_) {
      const double each = cart.cost / static_cast<double>(cart.orders.count());
      for_each_order(cart.orders, [&](std::size_t order) {
        members_.push_back(static_cast<std::uint8_t>(order));
        prices_[order] = std::min(prices_[order], each);
      });
      members_.push_back(static_cast<std::uint8_t>(orders_));
      ends_.push_back(members_.size());
    }
    prices_.back() = 0;
    wanted_.back() = static_cast<double>(
        carts_for(std::accumulate(problem.shares.begin(), problem.shares.end(), 0.0)));
  }

  Prices run(double last_softness, const Prices* start) {
    if (start != nullptr) {
      prices_ = start->of_orders;
      prices_.push_back(start->of_a_cart);
    }
    make_feasible();
    const double scale = std::max(std::abs(bound()) / static_cast<double>(orders_), 1e-9);
    for (double share = start != nullptr ? warm_softness : first_softness; share >= last_softness;
         share /= 2) {
      softness_ = share * scale;
      for (int step = 0; step < most_steps && improve(); ++step) work_ += work_of_a_step();
    }
    Prices found;
    for (std::size_t cart = 0; cart < carts_.size(); ++cart) {
      if (taken(excesses_[cart]) > least_chosen)
        found.chosen.emplace_back(taken(excesses_[cart]), cart);
    }
    make_feasible();
    found.of_orders.assign(prices_.begin(), prices_.end() - 1);
    found.of_a_cart = prices_.back();
    found.bound = bound();
    found.work = work_;
    return found;
  }

 private:
  std::span<const std::uint8_t> rows_of(std::size_t cart) const {
    return {members_.data() + (cart == 0 ? 0 : ends_[cart - 1]), members_.data() + ends_[cart]};
  }

  double sum_over(std::size_t cart, const Vector& values) const {
    double sum = 0;
    for (const std::uint8_t row : rows_of(cart)) sum += values[row];
    return sum;
  }

  double taken(double excess) const {
    return excess > negligible * softness_ ? 0 : std::exp(std::min(-excess / softness_, 50.0));
  }
  double bound() const {
    return std::inner_product(prices_.begin(), prices_.end(), wanted_.begin(), 0.0);
  }
  double work_of_a_step() const {
    return work_of_a_member * static_cast<double>(members_.size()) +
           work_of_a_product * std::pow(static_cast<double>(orders_), 3);
  }

  // So that the bound is true even if the steps have stopped short.
  void make_feasible() {
    prices_.back() = std::max(prices_.back(), 0.0);
    for (std::size_t cart = 0; cart < carts_.size(); ++cart) {
      const double excess = carts_[cart].cost - sum_over(cart, prices_);
      if (excess >= 0) continue;
      const auto rows = rows_of(cart);
      for (const std::uint8_t order : rows.first(rows.size() - 1))
        prices_[order] += excess / static_cast<double>(rows.size() - 1);
    }
    for (std::size_t cart = 0; cart < carts_.size(); ++cart)
      excesses_[cart] = carts_[cart].cost - sum_over(cart, prices_);
  }

  // One step of Newton's method. Says whether it was needed, and gained.
  bool improve() {
    const std::size_t size = prices_.size();
    Vector lacking = wanted_;
    Vector curvature(size * size);
    double all_taken = taken(prices_.back());
    lacking.back() += curvature.back() = all_taken;
    for (std::size_t cart = 0; cart < carts_.size(); ++cart) {
      const double times = taken(excesses_[cart]);
      if (times == 0) continue;
      all_taken += times;
      const auto rows = rows_of(cart);
      for (std::size_t i = 0; i < rows.size(); ++i) {
        lacking[rows[i]] -= times;
        for (std::size_t j = 0; j <= i; ++j) curvature[rows[i] * size + rows[j]] += times;
      }
    }
    if (std::ranges::all_of(lacking, [](double error) { return std::abs(error) < most_error; }))
      return false;
    for (std::size_t row = 0; row < size; ++row) curvature[row * size + row] += damping;
    return move_along(solve(curvature, lacking), all_taken);
  }

  bool move_along(const Vector& direction, double all_taken) {
    rates_.resize(carts_.size());
    for (std::size_t cart = 0; cart < carts_.size(); ++cart)
      rates_[cart] = sum_over(cart, direction);
    const double rise =
        std::inner_product(direction.begin(), direction.end(), wanted_.begin(), 0.0);
    double step = softness_;
    for (int halving = 0; halving < most_halvings; ++halving, step /= 2) {
      const double allowed = all_taken + step * rise / softness_;
      double then_taken = taken(prices_.back() + step * direction.back());
      for (std::size_t cart = 0; cart < carts_.size() && then_taken < allowed; ++cart)
        then_taken += taken(excesses_[cart] - step * rates_[cart]);
      if (then_taken >= allowed) continue;
      for (std::size_t row = 0; row < prices_.size(); ++row) prices_[row] += step * direction[row];
      for (std::size_t cart = 0; cart < carts_.size(); ++cart)
        excesses_[cart] -= step * rates_[cart];
      return true;
    }
    return false;
  }

  const std::vector<PooledCart>& carts_;
  std::size_t orders_;
  std::vector<std::uint8_t> members_;
  std::vector<std::size_t> ends_;  // By cart, of its members.
  Vector prices_;
  Vector wanted_;
  Vector excesses_;  // By cart, like the rates.
  Vector rates_;
  double softness_ = 0;
  double work_ = 0;
};

}  // namespace

Prices price_orders(const PartitionProblem& problem, Accuracy accuracy, const Prices* start) {
  return Pricing(problem).run(accuracy == Accuracy::sharp ? sharp_softness : rough_softness, start);
}

}  // namespace leafroute

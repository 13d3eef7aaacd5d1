#pragma once

#include <array>
#include <functional>

#include "base/random.hpp"
#include "batching/cart.hpp"
#include "routing/tour_pricer.hpp"

namespace leafroute {

/// Regroups a few dozen batches by simulated annealing, in which two carts trade a few orders.
/// A cart may be a little overfull on the way, for a penalty. One per thread.
class BatchAnnealer {
 public:
  /// Given the iteration, gives the temperature, as a length; below 0 ends the search.
  using Schedule = std::function<double(std::size_t iteration)>;

  BatchAnnealer(TourPricer pricer, const std::vector<CartOrder>& orders, const Load& limit);

  /// Sets the batches' lengths.
  void price(Batches& batches);

  /// The shortest grouping met. The batches must be priced. An iteration tries as many trades as
  /// it takes to fill the vector lanes with tours that have not been priced before.
  Batches improve(const Batches& batches, const Schedule& schedule, Random random);

 private:
  // A batch with a hash of its set of orders, under which its length is remembered.
  struct Cart {
    Batch batch;
    std::uint64_t key = 0;
  };
  struct Remembered {
    std::uint64_t key = 0;
    double length = 0;
  };
  // One cart's part in a trade, and what the cart would be after it.
  struct Side {
    std::size_t cart;
    std::uint64_t key_before;
    std::array<std::size_t, 2> given;
    std::size_t gives;
    std::uint64_t key;
    Load load;
    double length;
  };
  using Trade = std::array<Side, 2>;

  bool propose(Trade& trade, Random& random) const;
  bool recall(Side& side) const;
  void gather(const Side& side, const Side& other, Picks& picks) const;
  void accept_or_refuse(const Trade& trade, double temperature, Random& random);
  void apply(const Trade& trade);
  void price_waiting(double temperature, Random& random);
  Quantity excess(const Load& load) const {
    return std::max<Quantity>(load.items - limit_.items, 0);
  }

  TourPricer pricer_;
  const std::vector<CartOrder>& orders_;
  Load limit_;
  Load overfull_limit_;
  double penalty_ = 0;   // For each unit of Quantity over the limit.
  Quantity excess_ = 0;  // Over the limit, on all carts together.
  std::vector<Cart> carts_;
  Batches best_;
  double above_best_ = 0;  // How much longer the carts' walks are than those of best_.
  std::vector<Remembered> cache_;
  std::vector<Trade> waiting_;
  std::vector<Picks> trials_;
  std::vector<double> lengths_;
};

}  // namespace leafroute

#pragma once

#include <functional>
#include <vector>

#include "base/random.hpp"
#include "planning/batching/cart.hpp"
#include "planning/tour_pricer.hpp"

namespace leafroute {

/// Regroups a few dozen batches by ruin and recreate, under simulated annealing. One per thread.
class BatchAnnealer {
 public:
  /// Given the iteration, says how hot it is, as a length; below 0 ends the search.
  using Schedule = std::function<double(std::size_t iteration)>;

  BatchAnnealer(TourPricer pricer, const std::vector<CartOrder>& orders, const Load& limit);

  /// Sets the batches' lengths.
  void price(Batches& batches);
  /// The shortest grouping met. The batches must be priced.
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
  static constexpr std::size_t no_order = SIZE_MAX;

  void ruin(Random& random);
  void remove(std::size_t cart, std::size_t position);
  void recreate(Random& random);
  void insert(std::size_t waiting, Random& random);
  void save(std::size_t cart);
  void offer(std::size_t cart, std::size_t first_waiting);
  void request(const Cart& cart, std::size_t extra_order, double& length);
  void answer_requests();

  TourPricer pricer_;
  const std::vector<CartOrder>& orders_;
  Load limit_;
  std::vector<Cart> carts_;
  std::vector<Cart> before_;  // The carts of changed_, as they were.
  std::vector<std::size_t> changed_;
  std::vector<std::size_t> waiting_;
  std::vector<double> with_;  // By waiting order and cart: that cart's length with the order added.
  std::vector<Remembered> memory_;
  std::vector<std::pair<std::uint64_t, double*>> requests_;
  std::vector<Picks> trials_;
  std::vector<double> lengths_;
};

}  // namespace leafroute

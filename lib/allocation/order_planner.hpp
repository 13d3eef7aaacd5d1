#pragma once

#include <leafroute/planning.hpp>
#include <span>

#include "allocation/bin_search.hpp"
#include "allocation/shelves.hpp"

namespace leafroute {

struct AllocationSettings {
  AllocationRule rule = AllocationRule::shortest_walk;
  double effort = 1;
  std::uint64_t seed = 1;
  std::size_t threads = 1;
  bool use_lanes = true;  ///< False prices tours in plain C++, with the same result.
};

/// Chooses the picks of one order at a time, without changing the shelves. One per thread.
class OrderPlanner {
 public:
  OrderPlanner(const Warehouse& warehouse, const Shelves& shelves,
               const AllocationSettings& settings);

  void plan(const OrderLines& order, Allocation& allocation);

 private:
  // What comes before the walk: stock of a lower rank is used up first.
  using Rank = std::tuple<bool, bool, std::int64_t>;

  Rank rank_of(const Supply& supply) const;
  void rank_supplies();
  void serve_sku(std::span<const OrderLine> lines);
  void serve_untracked(const OrderLine& line);
  void serve(OrderLine line, bool may_choose);
  Quantity draw(std::span<Supply> supplies, LocationId bin, Quantity wanted);
  void add_need(std::span<Supply> supplies, Quantity quantity);
  void settle_needs();

  Warehouse warehouse_;
  const Shelves& shelves_;
  AllocationSettings settings_;
  std::optional<TourPricer> pricer_;  // Made when an order first has a choice.
  Allocation* allocation_ = nullptr;
  OrderLines lines_;
  Supplies supplies_;  // What is left of the SKU in hand.
  std::unordered_map<LocationId, Quantity> in_bin_;
  std::vector<Need> needs_;
  std::vector<Supplies> need_supplies_;
};

}  // namespace leafroute

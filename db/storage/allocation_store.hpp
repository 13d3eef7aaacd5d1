#pragma once

#include <functional>
#include <leafroute/planning.hpp>

#include "db/storage/order_store.hpp"

namespace leafroute::db {

class AllocationWriter {
 public:
  explicit AllocationWriter(Catalogue& catalogue);
  /// `lines` are the order's own, or null if it is partly picked.
  void add(OrderId order, const OrderLines* lines, const Allocation& allocation);

 private:
  std::int64_t run_id_;
  Sql insert_;
};

/// An allocated order.
struct Plan {
  OrderId order{};
  Allocation allocation{};
  /// Set if a newer inventory has come since it was released: what it holds of that one.
  std::optional<PickLines> holds{};

  const PickLines& reserved() const { return holds ? *holds : allocation.picks; }
};
using TakePlan = std::function<void(const Plan&)>;

void for_each_plan(Catalogue& catalogue, OrderStatus status, const TakePlan& take);
/// Of the open orders that are short of stock.
void for_each_short_plan(Catalogue& catalogue, const TakePlan& take);
/// Of those among these orders that are allocated.
void for_each_plan(Catalogue& catalogue, const OrderIds& orders, const TakePlan& take);
void store_holds(Catalogue& catalogue, const Plan& plan);
/// Replaces an order's picks by those that suit its cart, which removes its own routes.
void store_picks_for_cart(Catalogue& catalogue, OrderId order, const PickLines& picks);
/// The open orders that have such picks, and no cart any more.
OrderIds chosen_for_a_lost_cart(Catalogue& catalogue);
bool has_open_plans(Catalogue& catalogue);

/// The lines of the open orders that are not allocated: all, or only those that may name stock.
void for_each_unallocated(Catalogue& catalogue, bool only_naming,
                          const std::function<void(OrderId, const OrderLines&)>& take);

/// What later orders are allocated by.
struct AllocationPolicy {
  AllocationRule rule{};
  std::optional<Date> as_of{};        ///< The day that the user last gave.
  std::optional<Date> planned_for{};  ///< The day that the open orders are allocated for.
  bool by_class = false;

  bool operator==(const AllocationPolicy&) const = default;
};
AllocationPolicy load_allocation_policy(Catalogue& catalogue);
void store_allocation_policy(Catalogue& catalogue, const AllocationPolicy& policy);

}  // namespace leafroute::db

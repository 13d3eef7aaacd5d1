#include "db/operations/replanning.hpp"

#include <map>
#include <set>

#include <fmt/format.h>
#include <algorithm>
#include "db/storage/staleness.hpp"
#include "text/wording.hpp"

namespace leafroute::db {

void free_stock_of(Catalogue& catalogue, OrderIds orders) {
  if (orders.empty()) return;
  std::map<SkuId, OrderIds> short_of;
  for_each_short_plan(catalogue, [&](const Plan& plan) {
    for (const Shortage& shortage : plan.allocation.shortages)
      short_of[shortage.sku].push_back(plan.order);
  });
  short_of.erase(no_sku);
  std::set<OrderId> seen(orders.begin(), orders.end());
  for (OrderIds wave = orders; !wave.empty() && !short_of.empty();) {
    OrderIds next;
    for_each_plan(catalogue, wave, [&](const Plan& plan) {
      for (const PickLine& pick : plan.reserved()) {
        const auto waiting = short_of.extract(pick.sku);
        if (waiting.empty()) continue;
        std::ranges::copy_if(waiting.mapped(), std::back_inserter(next),
                             [&](OrderId order) { return seen.insert(order).second; });
      }
    });
    orders.insert(orders.end(), next.begin(), next.end());
    wave = std::move(next);
  }
  remove_plans(catalogue, orders);
}

bool replan_if(Catalogue& catalogue, const PlanTest& stale) {
  OrderIds orders;
  for_each_plan(catalogue, OrderStatus::open, [&](const Plan& plan) {
    if (stale(plan)) orders.push_back(plan.order);
  });
  free_stock_of(catalogue, orders);
  return !orders.empty();
}

void warn_of_released(Operation& operation, const PlanTest& affected, std::string_view what) {
  Examples orders;
  for_each_plan(operation.catalogue(), OrderStatus::released, [&](const Plan& plan) {
    if (affected(plan)) orders.add(order_ref(operation.catalogue(), plan.order));
  });
  if (orders.count() == 0) return;
  operation.warn({fmt::format("{} {}: {}",
                              counted(orders.count(), "released order stays as it is, with",
                                      "released orders stay as they are, with"),
                              what, orders.text())});
}

std::string about_orders(const Examples& orders, std::string_view one, std::string_view many) {
  return fmt::format("{} {}: {}", counted(orders.count(), "order"),
                     orders.count() == 1 ? one : many, orders.text());
}

}  // namespace leafroute::db

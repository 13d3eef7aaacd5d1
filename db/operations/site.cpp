#include "db/operations/site.hpp"

#include <fmt/format.h>

#include "base/fail.hpp"
#include "db/storage/allocation_store.hpp"
#include "db/storage/batch_store.hpp"
#include "db/storage/route_store.hpp"
#include "db/storage/slot_store.hpp"
#include "db/storage/stock_store.hpp"
#include "text/wording.hpp"

namespace leafroute::db {

Restrictions load_restrictions(Catalogue& catalogue) {
  Restrictions restrictions{load_closed_bins(catalogue), released_stops(catalogue)};
  for (const OrderId order : orders_with(catalogue, OrderStatus::open)) {
    for (const OrderLine& line : load_lines_left(catalogue, order)) {
      if (line.location != no_location) restrictions.frozen.push_back(line.location);
    }
  }
  restrictions.first_day = first_order_day(catalogue);
  return restrictions;
}

SiteBuilder load_site(Operation& operation, const std::vector<Stock>& stock,
                      const Restrictions& restrictions) {
  Catalogue& catalogue = operation.catalogue();
  SiteBuilder built(operation.warehouse(), stock, load_skus(catalogue).all().size(), restrictions);
  double day = 0;
  for (const DatedOrder& order : load_dated_orders(catalogue)) {
    day = order.day.value_or(day);
    built.add(order.lines, day, order.finished);
  }
  if (built.orders.empty()) {
    if (built.lines_left_out == 0) fail(ErrorCode::no_orders, "there are no orders to learn from");
    fail("no order has a SKU of which there is stock to pick; import the inventory");
  }
  if (built.lines_left_out > 0)
    operation.warn(
        {fmt::format("{} left out, since there is no stock of the SKU that can be picked",
                     counted(built.lines_left_out, "order line is", "order lines are"))});
  const Timing timing = load_timing(catalogue);
  built.site.level_cost = timing.level_seconds * timing.speed;
  built.site.by_class = load_allocation_policy(catalogue).by_class;
  return built;
}

SearchSettings search_settings(Operation& operation, std::optional<double> seconds,
                               const char* stage) {
  return {seconds, 1, operation.seed(), operation.threads(), operation.progress_only(stage), [&] {
            return operation.cancelled();
          }};
}

}  // namespace leafroute::db

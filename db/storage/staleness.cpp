#include "db/storage/staleness.hpp"

#include <set>

namespace leafroute::db {
namespace {

// Says how many it removed. Their allocations must still be there.
std::size_t remove_totes(Catalogue& catalogue, const OrderIds& orders) {
  std::set<std::size_t> carts;
  // RETURNING would set up a temporary table for each order.
  Sql cart_of = catalogue.sql("SELECT batch_id FROM totes WHERE order_id = ?");
  Sql remove = catalogue.sql("DELETE FROM totes WHERE order_id = ?");
  for (const OrderId order : orders) {
    bool has_totes = false;
    for (cart_of.with(order); cart_of.next(); has_totes = true)
      carts.insert(cart_of.id<std::size_t>(0));
    if (has_totes) remove.run(order);
  }
  Sql remove_cart = catalogue.sql(R"(
    DELETE FROM batches WHERE id = ?1
    AND NOT EXISTS (SELECT 1 FROM totes JOIN orders o ON o.id = order_id WHERE batch_id = ?1 AND status = $released))");
  // The other parts of an order on a cart that is removed must go too, or it would look whole on
  // them.
  Sql beside = catalogue.sql(R"(
    SELECT DISTINCT b.order_id FROM totes a JOIN totes b USING (order_id) JOIN orders o ON o.id = b.order_id
    WHERE a.batch_id = ?1 AND b.batch_id <> ?1 AND status = $open)");
  OrderIds broken;
  Sql recount = catalogue.sql(R"(
    UPDATE batches SET (order_count, load, weight, volume) = (
      SELECT count(DISTINCT order_ref), sum(quantity), nullif(total(quantity * k.weight), 0),
             nullif(total(quantity * k.volume), 0)
      FROM batch_picks LEFT JOIN skus k ON k.code = sku
      WHERE batch = ?1)
    WHERE id = ?1)");
  for (const std::size_t cart : carts) {
    OrderIds split;
    for (beside.with(cart); beside.next();) split.push_back(beside.id<OrderId>(0));
    if (remove_cart.run(cart) == 0) {
      recount.run(cart);
    } else {
      broken.insert(broken.end(), split.begin(), split.end());
    }
  }
  return carts.size() + (broken.empty() ? 0 : remove_totes(catalogue, broken));
}

}  // namespace

void remove_open_carts(Catalogue& catalogue) {
  OrderIds open;
  for (Sql row = catalogue.sql(
           "SELECT id FROM totes CROSS JOIN orders ON id = order_id WHERE status = $open");
       row.next();)
    open.push_back(row.id<OrderId>(0));
  remove_totes(catalogue, open);
  catalogue.execute("DELETE FROM batch_totals");
}

void remove_open_plans(Catalogue& catalogue) {
  remove_open_carts(catalogue);
  catalogue.execute(R"(
    DELETE FROM routes WHERE order_id NOT IN (SELECT id FROM orders WHERE status = $released);
    DELETE FROM allocated_orders WHERE order_id NOT IN (SELECT id FROM orders WHERE status = $released))");
}

void remove_plans(Catalogue& catalogue, const OrderIds& orders) {
  if (remove_totes(catalogue, orders) > 0) catalogue.execute("DELETE FROM batch_totals");
  Sql remove = catalogue.sql("DELETE FROM allocated_orders WHERE order_id = ?");
  for (const OrderId order : orders) remove.run(order);
}

void remove_location_experiments(Catalogue& catalogue) {
  catalogue.execute(
      "DELETE FROM strategy_curve; DELETE FROM study_trials WHERE experiment = 'random'");
}

}  // namespace leafroute::db

#include "db/storage/staleness.hpp"

namespace leafroute::db {

void forget_batches(Catalogue& catalogue) {
  catalogue.execute("DELETE FROM totes; DELETE FROM batches; DELETE FROM batch_totals");
}

void forget_allocations(Catalogue& catalogue) {
  forget_batches(catalogue);
  catalogue.execute("DELETE FROM routes; DELETE FROM allocated_orders");
}

void forget_what_locations_gave(Catalogue& catalogue) {
  forget_allocations(catalogue);
  catalogue.execute(
      "DELETE FROM strategy_curve; DELETE FROM study_trials WHERE experiment = 'random'");
}

void forget_replaced_orders(Catalogue& catalogue) {
  forget_batches(catalogue);
  const std::size_t freed = catalogue
                                .sql(
                                    "DELETE FROM allocated_orders WHERE (SELECT run_id FROM orders "
                                    "WHERE id = order_id) = ?")
                                .run(catalogue.run_id());
  if (freed > 0) catalogue.execute("DELETE FROM allocated_orders WHERE short IS NOT NULL");
}

}  // namespace leafroute::db

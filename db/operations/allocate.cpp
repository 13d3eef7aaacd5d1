#include "db/operations/allocating.hpp"
#include "db/operations/checks.hpp"
#include "db/storage/allocation_store.hpp"
#include "db/storage/staleness.hpp"
#include "db/storage/summaries.hpp"
#include "stock/names.hpp"

namespace leafroute {

AllocateResult Database::allocate(const AllocateRequest& request, const Control& control) {
  db::require_within("rule", to_index(request.rule), 0, allocation_rule_names.size() - 1);
  const AllocationSettings settings = db::checked_settings(request.allocation);
  db::Operation operation(*session_, "allocate", control, true);
  db::forget_allocations(operation.catalogue());
  db::store_allocation_rule(operation.catalogue(), request.rule);

  db::Allocating allocating(operation, settings);
  db::OrderQueue queue = db::orders_to_plan(operation);
  const Progress progress = operation.progress("Allocating");
  for (db::QueuedOrders orders; queue.next(orders); progress(queue.done(), queue.total()))
    allocating.serve(orders);
  return {queue.total(), allocating.report_shortages(), db::load_short_skus(operation.catalogue()),
          operation.commit()};
}

}  // namespace leafroute

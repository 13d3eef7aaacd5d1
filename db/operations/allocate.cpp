#include "db/operations/allocating.hpp"
#include "db/operations/checks.hpp"
#include "db/storage/allocation_store.hpp"
#include "db/storage/staleness.hpp"
#include "db/storage/summaries.hpp"
#include "stock/names.hpp"

namespace leafroute {

AllocateResult Database::allocate(const AllocateRequest& request, const Control& control) {
  db::require_within("rule", to_index(request.rule), 0, allocation_rule_names.size() - 1);
  db::check(request.allocation);
  db::Operation operation(*session_, "allocate", control, true);
  db::remove_open_plans(operation.catalogue());
  db::store_allocation_policy(operation.catalogue(), {request.rule});

  db::Allocating allocating(operation, request.allocation);
  allocating.serve_all(allocating.sequence());
  return {allocating.sequence().size(), allocating.report_shortages(),
          db::load_short_skus(operation.catalogue()), operation.commit()};
}

}  // namespace leafroute

#include "base/fail.hpp"
#include "db/operations/session.hpp"
#include "db/storage/staleness.hpp"
#include "db/storage/warehouse_store.hpp"
#include "text/escape.hpp"
#include "text/unicode.hpp"

namespace leafroute {

MarkResult Database::mark(const MarkRequest& request) {
  if (request.bins.empty()) fail(ErrorCode::invalid_request, "name at least one bin or pattern");
  db::Operation operation(*session_, "mark");
  MarkResult result;
  for (const std::string& pattern : request.bins) {
    const db::Marked marked =
        db::mark_bins(operation.catalogue(), to_nfc(pattern), request.pickable);
    if (marked.matched == 0)
      fail(ErrorCode::not_found, "no bin matches {}; nothing was changed", cited(pattern));
    if (!marked.changed.empty()) db::forget_allocations(operation.catalogue());
    result.bins += marked.matched;
  }
  result.warnings = operation.commit();
  return result;
}

}  // namespace leafroute

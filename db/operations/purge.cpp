#include "db/operations/checks.hpp"
#include "db/operations/session.hpp"

namespace leafroute {

PurgeResult Database::purge(const PurgeRequest& request) {
  const Date before = db::checked_date("before", request.before);
  db::Operation operation(*session_, "orders purge");
  return {db::purge_orders(operation.catalogue(), before), operation.commit()};
}

}  // namespace leafroute

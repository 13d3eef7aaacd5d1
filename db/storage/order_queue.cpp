#include "db/storage/order_queue.hpp"

#include <algorithm>

#include <cassert>
#include "db/storage/line_codec.hpp"

namespace leafroute::db {
namespace {

// Enough to keep the threads busy between two visits to the database, and no more.
constexpr std::size_t most_orders_held = 2048;
constexpr std::size_t most_lines_held = 200'000;

template <class Lines>
void load_lines(std::string_view json, std::size_t locations, Lines& lines) {
  decode_lines(json, lines);
  for (const auto& line : lines) {
    if (line.location != no_location && to_index(line.location) >= locations)
      fail_damaged("an order names a location that has been deleted");
  }
}

}  // namespace

OrderQueue::OrderQueue(Catalogue& catalogue, const Warehouse& warehouse, OrderIds orders)
    : catalogue_(catalogue), locations_(warehouse.locations().size()), ids_(std::move(orders)) {}

bool OrderQueue::next(QueuedOrders& orders) {
  Sql row = catalogue_.sql(R"(
    SELECT a.order_id IS NOT NULL, coalesce(a.short, o.lost) IS NOT NULL, 
           coalesce(a.picks, o.remaining, o.lines), o.remaining IS NOT NULL, o.id
    FROM orders o LEFT JOIN allocated_orders a ON a.order_id = o.id WHERE o.id >= ? ORDER BY o.id)");
  orders.resize(std::min(most_orders_held, total() - done_));
  std::size_t count = 0;
  for (std::size_t lines = 0; count < orders.size() && lines < most_lines_held; ++count) {
    QueuedOrder& order = orders[count];
    order.id = ids_[done_++];
    // Ids mostly follow one another, and a step is much quicker than a search.
    const bool follows = count > 0 && to_index(order.id) == to_index(orders[count - 1].id) + 1;
    (follows ? row : row.with(order.id)).next();
    assert(row.id<OrderId>(4) == order.id);
    order.partly_picked = row.flag(3);
    order.allocated = row.integer(0) != 0;
    order.is_short = row.integer(1) != 0;
    if (order.allocated) {
      load_lines(row.bytes(2), locations_, order.picks);
    } else {
      load_lines(row.bytes(2), locations_, order.lines);
    }
    lines += order.allocated ? order.picks.size() : order.lines.size();
  }
  orders.resize(count);
  return count > 0;
}

}  // namespace leafroute::db

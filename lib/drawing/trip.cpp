#include "drawing/trip.hpp"

#include <fmt/core.h>

#include "tables/text.hpp"

namespace leafroute {

std::string Trip::title() const {
  return batch > 0 ? fmt::format("Batch {}", batch) : "Order " + orders.front();
}

std::string Trip::caption() const {
  return fmt::format("{}, {}, distance {}", batch > 0 ? counted(orders.size(), "order") : strategy,
                     counted(route.stops.size(), "stop"), grouped(route.distance, 1));
}

Table Trip::table(const std::vector<TripItem>& items) const {
  Table table{{"step", "location", "sku", "lot", "quantity"}};
  if (batch > 0) table.columns.insert(table.columns.end(), {"tote", "order_ref"});
  const auto or_null = [](const std::string& text) { return text.empty() ? Value() : Value(text); };
  for (const TripItem& item : items) {
    const Value step = item.step > 0 ? Value(static_cast<std::int64_t>(item.step)) : Value();
    Values row{step, or_null(item.location), or_null(item.sku), or_null(item.lot), item.quantity};
    if (batch > 0)
      row.insert(row.end(), {static_cast<std::int64_t>(item.tote), orders[item.tote - 1]});
    table.rows.push_back(std::move(row));
  }
  return table;
}

}  // namespace leafroute

#include "drawing/trip.hpp"

#include <fmt/format.h>

#include <set>
#include "text/wording.hpp"

namespace leafroute {

std::string Trip::title() const {
  return batch > 0 ? fmt::format("Batch {}", batch) : "Order " + orders.front();
}

std::string Trip::caption() const {
  return fmt::format("{}, {}, distance {}", batch > 0 ? counted(orders.size(), "order") : strategy,
                     counted(route.stops.size(), "stop"), grouped(route.distance, 1));
}

std::vector<std::string> Trip::totes_by_stop() const {
  if (batch == 0) return {};
  std::vector<std::set<std::size_t>> totes(route.stops.size());
  for (const TripItem& item : picks) totes.at(item.step - 1).insert(item.tote);
  std::vector<std::string> texts;
  texts.reserve(totes.size());
  for (const auto& at_stop : totes) texts.push_back(fmt::format("T{}", fmt::join(at_stop, ",")));
  return texts;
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

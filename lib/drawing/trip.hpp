#pragma once

#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>
#include <string>
#include <vector>

#include "text/table_text.hpp"

namespace leafroute {

struct TripItem {
  std::size_t step;  ///< The stop, from 1; 0 for a shortage.
  std::string location;
  std::string sku;
  std::string lot;
  Value quantity;
  std::size_t tote;  ///< The order that it is for, from 1.
};

/// One walk as a picker gets it: a single order, or a batch with one tote an order.
struct Trip {
  std::size_t batch;  ///< 0 for a single order.
  std::vector<std::string> orders;
  std::string strategy;
  Route route;
  std::vector<TripItem> picks{};  ///< In walking order.
  std::vector<TripItem> shortages{};

  /// "Order A-17" or "Batch 3".
  std::string title() const;
  /// "optimal, 12 stops, distance 908.3"
  std::string caption() const;
  /// For each stop of a batch, the totes that it fills, as "T1,3". Empty for a single order.
  std::vector<std::string> totes_by_stop() const;
  /// Its picks or its shortages as rows. Only a batch has the columns for totes and orders.
  Table table(const std::vector<TripItem>& items) const;
};

}  // namespace leafroute

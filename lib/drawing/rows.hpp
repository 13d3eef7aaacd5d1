#pragma once

#include <leafroute/planning.hpp>
#include <leafroute/table.hpp>
#include <leafroute/viewing.hpp>
#include <string>
#include <vector>

/// Trips and shortages in words and rows, the same on a terminal as on a page.
namespace leafroute {

/// "Order A-17" or "Batch 3".
std::string title_of(const Trip& trip);
/// "optimal, 12 stops, distance 908.3, time 0:15:08"
std::string caption_of(const Trip& trip);
/// For each stop of a batch, the totes that it fills, as "T1,3". Empty for a single order.
std::vector<std::string> totes_by_stop(const Trip& trip);

/// Only a batch has the columns for totes and orders.
Table pick_rows(const Trip& trip);
Table shortage_rows(const Trip& trip);
Table shortage_rows(const std::vector<ShortSku>& shortages);

}  // namespace leafroute

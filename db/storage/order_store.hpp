#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <leafroute/warehouse.hpp>
#include "db/storage/catalogue.hpp"
#include "stock/lines.hpp"

namespace leafroute::db {

/// Ascending in the sequence in which orders first came.
enum class OrderId : std::int64_t {};
using OrderIds = std::vector<OrderId>;

/// Stores orders. One from an earlier run is replaced and keeps its place in the queue; one from
/// this run is added to. An order left without lines is removed.
class OrderWriter {
 public:
  explicit OrderWriter(Catalogue& catalogue);

  void add(std::string_view ref, const Order& order);
  /// Says how many orders this run has stored.
  std::size_t finish();

 private:
  Catalogue& catalogue_;
  Sql insert_;
  Sql update_;
};

std::optional<OrderId> find_order(Catalogue& catalogue, std::string_view ref);
void for_each_order_ref(Catalogue& catalogue, const std::function<void(std::string_view)>& take);
std::string order_ref(Catalogue& catalogue, OrderId order);
/// The highest number that follows this prefix in a reference; 0 if there is none.
std::size_t last_order_number(Catalogue& catalogue, const std::string& prefix);

void store_rejected_row(Catalogue& catalogue, const std::string& file, std::size_t row,
                        const std::string& cause, const std::string& content);

}  // namespace leafroute::db

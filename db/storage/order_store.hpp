#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "db/storage/catalogue.hpp"
#include "importing/table_reader.hpp"
#include "stock/stock.hpp"

namespace leafroute::db {

/// Ascending in the sequence in which orders first came.
enum class OrderId : std::int64_t {};
using OrderIds = std::vector<OrderId>;

/// Stores orders. One from an earlier run is replaced and keeps its place in the queue; one from
/// this run is added to. An order left without lines is removed.
class OrderWriter {
 public:
  explicit OrderWriter(Catalogue& catalogue);

  void add(std::string_view ref, const Lines& lines);
  /// Says how many orders this run has stored.
  std::size_t finish();

 private:
  Catalogue& catalogue_;
  Sql insert_;
  Sql update_;
};

/// Throws Error, with the nearest reference as a hint, for one that is unknown.
OrderIds find_orders(Catalogue& catalogue, const std::vector<std::string>& refs);
std::size_t count_orders(Catalogue& catalogue);
std::string order_ref(Catalogue& catalogue, OrderId order);
/// The highest number that follows this prefix in a reference; 0 if there is none.
std::size_t last_order_number(Catalogue& catalogue, const std::string& prefix);

/// Keeps each rejected row that it is given in `rejected_rows`.
std::function<void(const RejectedRow&)> rejected_row_keeper(Catalogue& catalogue,
                                                            const std::string& file);

}  // namespace leafroute::db

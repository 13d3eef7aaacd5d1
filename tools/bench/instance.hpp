#pragma once

#include <filesystem>
#include <leafroute/layout.hpp>
#include <map>
#include <string>
#include <vector>

#include "stock/lines.hpp"

namespace leafroute::bench {

/// A public picker-routing or batching instance, in the text format of Heßler and Irnich.
class Instance {
 public:
  /// `end_distance` replaces the file's distance from a cross aisle to the first cell.
  explicit Instance(const std::filesystem::path& file, std::optional<double> end_distance = {});

  double setting(const std::string& key) const;
  /// With two blocks, a middle cross aisle sets the two middle cells 2 apart.
  Warehouse warehouse(int blocks) const;
  /// An article's number is its SKU.
  std::vector<Stock> stock(const Warehouse& warehouse) const;
  const std::vector<OrderLines>& orders() const { return orders_; }

 private:
  struct Placement {
    SkuId sku;
    int aisle;
    int cell;
    Quantity quantity;
  };
  std::string name_;
  std::map<std::string, std::string> settings_;
  std::vector<Placement> placements_;
  std::vector<OrderLines> orders_;
};

/// The rows of a table of published values, without its header.
std::vector<std::vector<std::string>> read_optima(const std::filesystem::path& file);

}  // namespace leafroute::bench

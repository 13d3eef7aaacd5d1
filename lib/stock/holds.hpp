#pragma once

#include <map>
#include <vector>

#include "stock/lines.hpp"

namespace leafroute {

/// Carries the picks of released orders over to a new inventory.
class Handover {
 public:
  /// A stock's id is its index, in each.
  Handover(const std::vector<Stock>& before, const std::vector<Stock>& now);

  /// What picks can hold of the new stock: the same SKU in the same bin, and of the same lot where
  /// both name one. Says whether that covers them all.
  bool hold(const PickLines& picks, PickLines& holds);
  /// Has the picks refer to copies of their old rows, which describe them as they were printed.
  void keep_rows_of(PickLines& picks);
  /// Those copies, whose ids follow the new inventory's.
  const std::vector<Stock>& kept_rows() const { return kept_; }

 private:
  const std::vector<Stock>& before_;
  const std::vector<Stock>& now_;
  std::vector<Quantity> left_;
  std::multimap<std::pair<SkuId, LocationId>, std::size_t> by_place_;
  std::map<StockId, StockId> kept_ids_;
  std::vector<Stock> kept_;
};

}  // namespace leafroute

#pragma once

#include <vector>

#include "base/random.hpp"
#include "routing/tour_pricer.hpp"
#include "stock/stock.hpp"

namespace leafroute {

/// A quantity of one SKU that can come from several bins, which together hold more than that.
struct Need {
  struct Bin {
    LocationId location;
    Quantity available;  ///< Counted up to the need's quantity.
  };
  Quantity quantity = 0;
  std::vector<Bin> bins{};  ///< Fullest first.
  std::size_t most_bins = SIZE_MAX;
};

/// For each need, the indexes of bins that cover it with none to spare.
using Covers = std::vector<std::vector<std::size_t>>;

/// Chooses bins so that the tour through them and the `fixed` picks is short, and on a tie has few
/// stops. A few choices are all tried; many are searched by ruin and recreate, for a time in
/// proportion to `effort`.
Covers choose_bins(const Warehouse& warehouse, TourPricer& pricer, const Picks& fixed,
                   const std::vector<Need>& needs, double effort, Random random);

}  // namespace leafroute

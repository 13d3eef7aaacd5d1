#pragma once

#include <cmath>
#include <vector>

#include "stock/stock.hpp"
#include "warehouse/leg_table.hpp"

namespace leafroute {

/// A quantity of one SKU that can come from several bins, which together hold at least that.
struct Need {
  struct Bin {
    Visit visit;
    Quantity available;  ///< Counted up to the need's quantity.
  };

  Quantity quantity = 0;
  std::vector<Bin> bins{};  ///< Fullest first.
  std::size_t most_bins = SIZE_MAX;

  /// What it lacks if it may draw on the bins whose indexes meet a test; 0 or less if nothing.
  template <class Usable>
  Quantity lacking(Usable usable) const {
    Quantity left = quantity;
    for (std::size_t bin = 0, used = 0; bin < bins.size() && left > 0 && used < most_bins; ++bin) {
      if (!usable(bin)) continue;
      left -= bins[bin].available;
      ++used;
    }
    return left;
  }
};

/// Which bins give the shortest walk that makes the fixed visits and covers every need?
struct BinProblem {
  Visits fixed{};  ///< Sorted and distinct.
  std::vector<Need> needs{};

  std::size_t bin_count() const;
  /// Every visit that there may be, sorted and distinct.
  Visits candidates() const;
  /// Without the needs that the fixed visits cover, and the bins that no cover can have.
  BinProblem reduced() const;
};

/// An answer to one.
struct BinChoice {
  Visits visits{};           ///< Sorted and distinct. They may include some that are not needed.
  double length = HUGE_VAL;  ///< Of a walk that makes them.
  double lower_bound = 0;    ///< No choice has a shorter walk.
  bool proven = false;
};

/// For each need, the indexes of bins that cover it with none to spare.
using Covers = std::vector<std::vector<std::size_t>>;

/// Covers from among a choice's visits, with few stops.
Covers covers_among(const BinProblem& problem, const Visits& visits);

/// A problem's candidates as the cities of a LegTable.
struct Cities {
  explicit Cities(const BinProblem& problem);

  BinChoice choice_of(const Tour& tour) const;

  Visits visits;
  std::vector<City> fixed;
  std::vector<std::vector<City>> of_need;  ///< By need, and then by bin.
  LegTable legs;                           ///< Left to be filled.
};

}  // namespace leafroute

#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "base/parallel.hpp"
#include "leaf_model/closed_form.hpp"

namespace leafroute::leaf {

/// A corrected equation may differ from the graph by this much, which allows for rounding alone.
inline constexpr double equation_tolerance = 1e-6;

/// The largest of the values seen, and the pair of locations that gave it.
struct Worst {
  double value = -1;
  LocationId i{};
  LocationId j{};
};

struct EquationCheck {
  Equation equation{};
  Variant variant{};
  std::int64_t pairs = 0;
  Worst error{};

  bool failed() const { return variant == Variant::corrected && error.value > equation_tolerance; }
};

/// The composite distance against the unrestricted shortest path, for one pair of areas.
struct AreaCheck {
  int area_i = 0;
  int area_j = 0;
  std::int64_t pairs = 0;
  std::int64_t shortest = 0;  ///< Pairs for which the two are equal.
  double total_excess = 0;
  Worst excess{};
};

struct Validation {
  std::vector<EquationCheck> equations;  ///< Those that applied to at least one pair.
  std::vector<AreaCheck> areas;
};

struct ValidationSettings {
  /// All pairs among this many random locations of each aisle are checked; empty means all.
  std::optional<std::size_t> sample_per_aisle = 12;
  std::uint64_t seed = 1;
  std::size_t threads = 1;
  Progress progress = ignore_progress;
  /// Evaluates an equation. Replace it to try another reading of the paper.
  std::function<double(const ClosedForm&, Equation, const ClosedForm::Terms&,
                       const ClosedForm::Terms&)>
      evaluate = &ClosedForm::distance;
};

/// Compares both variants of every equation with its walk on the graph of a leaf warehouse.
Validation validate(const Warehouse& warehouse, const Parameters& parameters,
                    const ValidationSettings& settings);

}  // namespace leafroute::leaf

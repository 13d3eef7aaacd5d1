#pragma once

#include <leafroute/experiments.hpp>
#include <string>
#include <vector>

namespace leafroute {

/// The best distance of one cuckoo search, at its start and after each iteration.
struct ConvergenceCurve {
  std::string name;
  std::vector<double> distances{};
};

/// What a database holds of the experiments. Whatever has not been run is empty.
struct Findings {
  std::vector<CurvePoint> own_curve;  ///< Of the stored orders.
  std::vector<CurvePoint> curve;      ///< Of the study's random orders.
  std::vector<LayoutCurves> layouts;
  std::vector<ConvergenceCurve> plain_convergence;
  std::vector<ConvergenceCurve> polished_convergence;
  std::vector<ConvergenceCurve> own_convergence;
  Table layout_winners;
  Table single_orders;
  Table equations;
  Table areas;
  Table storage_loss;
};

}  // namespace leafroute

#pragma once

#include <leafroute/planning.hpp>

namespace leafroute {

/// Who picks what, and when, in seconds from the start.
struct ShiftPlan {
  struct Trip {
    std::size_t batch;
    std::size_t picker;
    double start;
    double end;
    std::optional<double> due;  ///< The earliest of its orders.
    bool released;
  };

  std::string start{};  ///< YYYY-MM-DD HH:MM:SS.
  std::vector<Trip> trips{};
  std::vector<LateOrder> late{};
};

}  // namespace leafroute

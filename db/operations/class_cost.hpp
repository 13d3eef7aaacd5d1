#pragma once

#include "db/operations/session.hpp"
#include "routing/router_pool.hpp"

namespace leafroute::db {

/// Sums up what taking picks by class costs, against the shortest walks past the same bins.
class ClassCost {
 public:
  explicit ClassCost(Operation& operation)
      : pool_(operation.warehouse(), "optimal", {.seed = operation.seed()}, operation.threads()) {}

  void add(std::span<const Picks> walks, std::span<const Classes> classes) {
    for (const double distance : pool_.distances(walks, classes)) by_class_ += distance;
    for (const double distance : pool_.distances(walks)) free_ += distance;
  }

  Saving saving() const {
    const double more = std::max(by_class_ - free_, 0.0);
    return {more, free_ > 0 ? 100 * more / free_ : 0};
  }

 private:
  RouterPool pool_;
  double by_class_ = 0;
  double free_ = 0;
};

inline std::optional<Saving> saving_of(const std::optional<ClassCost>& cost) {
  return cost ? std::optional(cost->saving()) : std::nullopt;
}

}  // namespace leafroute::db

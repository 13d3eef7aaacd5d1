// The strategies that sort the picks, and go from each to the next by the shortest path.

#include <numeric>

#include <algorithm>
#include "routing/solver.hpp"
#include "text/natural_order.hpp"
#include "warehouse/graph_legs.hpp"

namespace leafroute {
namespace {

class SequenceSolver final : public Solver {
 public:
  using Before = bool (*)(const Location&, const Location&);

  SequenceSolver(const Warehouse& warehouse, Before before)
      : warehouse_(warehouse), legs_(warehouse), before_(before) {}

  void solve(std::span<const Picks> orders, std::span<Route> routes) override {
    solve_by_class(orders, {}, routes);
  }

  void solve_by_class(std::span<const Picks> orders, std::span<const Classes> classes,
                      std::span<Route> routes) override {
    for (std::size_t i = 0; i < orders.size(); ++i) {
      list_visits(orders[i], classes_of(classes, i), visits_);
      std::ranges::stable_sort(visits_, [&](const Visit& a, const Visit& b) {
        if (a.pick_class != b.pick_class) return a.pick_class < b.pick_class;
        return before_(warehouse_.location(a.location), warehouse_.location(b.location));
      });
      legs_.walk(locations_of(visits_), routes[i]);
    }
  }

  std::unique_ptr<Solver> clone() const override {
    return std::make_unique<SequenceSolver>(warehouse_, before_);
  }

 private:
  Warehouse warehouse_;
  GraphLegs legs_;
  Before before_;
  Visits visits_;
};

}  // namespace

std::unique_ptr<Solver> make_by_code(const Warehouse& warehouse, const RouterOptions& /*options*/) {
  return std::make_unique<SequenceSolver>(warehouse, [](const Location& a, const Location& b) {
    return naturally_before(a.code, b.code);
  });
}

}  // namespace leafroute

#include "routing/solver.hpp"
#include "routing/tour_pricer.hpp"

namespace leafroute {
namespace {

class OptimalSolver final : public Solver {
 public:
  explicit OptimalSolver(TourPricer pricer) : pricer_(std::move(pricer)) {}

  void solve(std::span<const Picks> orders, std::span<Route> routes) override {
    pricer_.route(orders, routes);
  }
  void solve_by_class(std::span<const Picks> orders, std::span<const Classes> classes,
                      std::span<Route> routes) override {
    pricer_.route(orders, routes, classes);
  }
  std::unique_ptr<Solver> clone() const override {
    return std::make_unique<OptimalSolver>(pricer_);
  }

 private:
  TourPricer pricer_;
};

}  // namespace

std::unique_ptr<Solver> make_optimal(const Warehouse& warehouse, const RouterOptions& options) {
  return std::make_unique<OptimalSolver>(TourPricer(warehouse, options));
}

}  // namespace leafroute

#include "routing/exact/engine.hpp"
#include "routing/search/bounded_search.hpp"
#include "routing/solver.hpp"

namespace leafroute {
namespace {

class ExactSolver final : public Solver {
 public:
  explicit ExactSolver(exact::Engine engine) : engine_(std::move(engine)) {}
  void solve(std::span<const Picks> orders, std::span<Route> routes) override {
    engine_.solve(orders, routes);
  }
  std::unique_ptr<Solver> clone() const override { return std::make_unique<ExactSolver>(engine_); }

 private:
  exact::Engine engine_;
};

}  // namespace

std::unique_ptr<Solver> make_optimal(const Warehouse& warehouse, const RouterOptions& options) {
  auto program = exact::shared_program(warehouse, options.step_budget);
  if (!program)
    return std::make_unique<OneByOne<BoundedSearch>>(BoundedSearch(warehouse, options.seed));
  return std::make_unique<ExactSolver>(
      exact::Engine(warehouse, std::move(program),
                    options.vector_lanes ? exact::vector_kernel() : exact::scalar_kernel()));
}

}  // namespace leafroute

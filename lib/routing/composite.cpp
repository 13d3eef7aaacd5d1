#include "base/fail.hpp"
#include "routing/search/cuckoo_search.hpp"
#include "routing/solver.hpp"
#include "warehouse/graph_legs.hpp"
#include "warehouse/pick_sorter.hpp"

namespace leafroute {
namespace {

std::unique_ptr<Legs> open_legs(const Warehouse& warehouse) {
  if (const auto& model = warehouse.plan().leg_model) return model->open(warehouse);
  return std::make_unique<GraphLegs>(warehouse);
}

class CompositeSolver final : public Solver {
 public:
  CompositeSolver(const Warehouse& warehouse, const RouterOptions& options)
      : warehouse_(warehouse), options_(options), sorter_(warehouse), legs_(open_legs(warehouse)) {}

  void solve(std::span<const Picks> orders, std::span<Route> routes) override {
    for (std::size_t i = 0; i < orders.size(); ++i) {
      const Picks picks = sorter_.sorted(orders[i]);
      Random random = random_for(picks, options_.seed);
      CuckooResult found = cuckoo_search(matrix_for(*legs_, picks), options_.cuckoo, random);
      legs_->walk(sequence_of(found.tour, picks), routes[i]);
      routes[i].convergence = std::move(found.convergence);
    }
  }
  std::unique_ptr<Solver> clone() const override {
    return std::make_unique<CompositeSolver>(warehouse_, options_);
  }

 private:
  Warehouse warehouse_;
  RouterOptions options_;
  PickSorter sorter_;
  std::unique_ptr<Legs> legs_;
};

}  // namespace

std::unique_ptr<Solver> make_composite(const Warehouse& warehouse, const RouterOptions& options) {
  const CuckooSettings& cuckoo = options.cuckoo;
  if (cuckoo.nests < 1) fail("nests must be at least 1");
  if (cuckoo.iterations < 0) fail("iterations must be 0 or more");
  if (std::isnan(cuckoo.abandon_rate) || cuckoo.abandon_rate < 0 || cuckoo.abandon_rate > 1) {
    fail("abandon-rate must be between 0 and 1");
  }
  return std::make_unique<CompositeSolver>(warehouse, options);
}

}  // namespace leafroute

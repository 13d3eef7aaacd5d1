#include "routing/tour_pricer.hpp"

#include "routing/search/local_search.hpp"

namespace leafroute {
namespace {

// A program of this size costs about as much as one quick local search.
constexpr std::size_t cheap_steps = 1'000'000;

Tour quick_tour(const DistanceMatrix& matrix) {
  Tour tour = nearest_neighbour_tour(matrix);
  LocalSearch(matrix).improve(tour, tour);
  return tour;
}

}  // namespace

TourPricer::TourPricer(const Warehouse& warehouse, bool use_lanes)
    : sorter_(warehouse), legs_(warehouse) {
  if (auto program = exact::shared_program(warehouse, cheap_steps)) {
    engine_.emplace(warehouse, std::move(program),
                    use_lanes ? exact::vector_kernel() : exact::scalar_kernel());
  }
}

void TourPricer::price(std::span<const Picks> orders, std::span<double> lengths) {
  if (engine_) {
    engine_->measure(orders, lengths);
    return;
  }
  for (std::size_t i = 0; i < orders.size(); ++i) {
    const DistanceMatrix matrix = matrix_for(legs_, sorter_.sorted(orders[i]));
    lengths[i] = tour_length(matrix, quick_tour(matrix));
  }
}

void TourPricer::route(const Picks& picks, Route& route) {
  if (engine_) {
    engine_->solve({&picks, 1}, {&route, 1});
    return;
  }
  const Picks sorted = sorter_.sorted(picks);
  legs_.walk(sequence_of(quick_tour(matrix_for(legs_, sorted)), sorted), route);
}

}  // namespace leafroute

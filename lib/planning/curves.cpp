#include "planning/curves.hpp"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <map>
#include <numeric>

#include "planning/router_pool.hpp"

namespace leafroute {
namespace {

CurvePoint summarise(std::size_t picks, const std::string& strategy,
                     const std::vector<double>& distances) {
  const auto count = static_cast<double>(distances.size());
  const double mean = std::accumulate(distances.begin(), distances.end(), 0.0) / count;
  double squares = 0;
  for (const double distance : distances) squares += (distance - mean) * (distance - mean);
  const double t = boost::math::quantile(boost::math::students_t(count - 1), 0.975);
  return {picks, strategy, distances.size(), mean, t * std::sqrt(squares / (count - 1) / count)};
}

}  // namespace

std::vector<CurvePoint> measure_curves(const Warehouse& warehouse, StoragePolicy policy,
                                       const CurveSettings& settings) {
  std::vector<std::size_t> sizes = settings.sizes;
  std::erase_if(sizes, [&](std::size_t size) { return size > warehouse.locations().size(); });
  if (sizes.empty()) return {};
  Demand demand(warehouse, policy);
  Random random(settings.seed);
  std::vector<Picks> largest(settings.orders);
  for (Picks& order : largest) order = demand.order(std::ranges::max(sizes), random);

  std::vector<RouterPool> pools;
  for (const std::string& strategy : settings.strategies) {
    pools.emplace_back(warehouse, strategy, RouterOptions{.seed = settings.seed}, settings.threads);
  }
  std::vector<CurvePoint> points;
  for (const std::size_t size : sizes) {
    std::vector<Picks> orders = largest;
    for (Picks& order : orders) order.resize(size);
    for (std::size_t i = 0; i < pools.size(); ++i) {
      points.push_back(summarise(size, settings.strategies[i], pools[i].distances(orders)));
      settings.progress(points.size(), sizes.size() * pools.size());
    }
  }
  return points;
}

std::optional<std::size_t> crossover(const std::vector<CurvePoint>& points,
                                     std::string_view overtaker, std::string_view overtaken) {
  std::map<std::size_t, std::map<std::string_view, double>, std::greater<>> means;
  for (const CurvePoint& point : points) means[point.picks][point.strategy] = point.mean;
  std::optional<std::size_t> from;
  for (auto& [picks, mean] : means) {
    if (!mean.contains(overtaker) || mean[overtaker] >= mean[overtaken] - 1e-9) break;
    from = picks;
  }
  return from;
}

}  // namespace leafroute

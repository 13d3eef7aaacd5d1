#include "db/route_store.hpp"

#include "db/line_codec.hpp"
#include "db/staleness.hpp"

namespace leafroute::db {

RouteWriter::RouteWriter(Catalogue& catalogue)
    : run_id_(catalogue.run_id()),
      insert_(
          catalogue.sql("INSERT OR REPLACE INTO routes VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")) {}

void RouteWriter::add(OrderId order, const std::string& strategy, const PackedRoute& route) {
  insert_.run(order, strategy, run_id_, route.stop_count, route.distance, route.proven_optimal,
              route.lower_bound, route.stops, Blob{route.walk}, route.convergence);
}

void store_batches(Catalogue& catalogue, const Batches& batches,
                   const std::vector<PackedRoute>& routes, const OrderIds& ids,
                   const std::vector<BatchTotal>& totals) {
  forget_batches(catalogue);
  Sql batch =
      catalogue.sql("INSERT INTO batches VALUES (?, ?, ?, ?, nullif(?, 0), ?, ?, ?, ?, ?, ?)");
  Sql tote = catalogue.sql("INSERT INTO totes VALUES (?, ?, ?)");
  for (std::size_t i = 0; i < batches.size(); ++i) {
    const Load& load = batches[i].load;
    const PackedRoute& route = routes[i];
    batch.run(i + 1, catalogue.run_id(), load.orders, quantity_value(load.items), load.weight,
              route.stop_count, route.distance, route.proven_optimal, route.lower_bound,
              route.stops, Blob{route.walk});
    for (std::size_t number = 0; const std::size_t order : batches[i].orders)
      tote.run(ids[order], i + 1, ++number);
  }
  Sql total = catalogue.sql("INSERT INTO batch_totals VALUES (?, ?, ?)");
  for (const BatchTotal& way : totals) total.run(way.method, way.trips, way.distance);
}

}  // namespace leafroute::db

#include "db/storage/route_store.hpp"

#include <algorithm>
#include "db/storage/line_codec.hpp"

namespace leafroute::db {

// INSERT OR REPLACE would make SQLite journal whole pages for each row, which doubles the time.
RouteWriter::RouteWriter(Catalogue& catalogue, const std::vector<std::string>& strategies,
                         const OrderIds& only)
    : run_id_(catalogue.run_id()),
      insert_(catalogue.sql("INSERT INTO routes VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")) {
  // Routes are written once and in sequence, so more cache would only push the engine's data out.
  catalogue.execute("PRAGMA cache_size = -1000");
  Sql erase_one = catalogue.sql("DELETE FROM routes WHERE order_id = ? AND strategy = ?");
  for (const std::string& strategy : strategies) {
    if (only.empty())
      catalogue
          .sql(
              "DELETE FROM routes WHERE strategy = ? AND order_id NOT IN (SELECT id FROM orders "
              "WHERE status = 1)")
          .run(strategy);
    for (const OrderId order : only) erase_one.run(order, strategy);
  }
}

void RouteWriter::add(OrderId order, const std::string& strategy, const PackedRoute& route) {
  insert_.run(order, strategy, run_id_, route.stop_count, route.distance, route.proven_optimal,
              route.lower_bound, route.stops, Blob{route.walk}, route.convergence);
}

Picks released_stops(Catalogue& catalogue) {
  Picks bins;
  Sql row = catalogue.sql(R"(
    SELECT DISTINCT json_extract(j.value, '$[0]') FROM (
      SELECT stops FROM orders o JOIN routes ON order_id = o.id WHERE status = 1 UNION ALL
      SELECT stops FROM batches WHERE id IN (SELECT batch_id FROM orders o JOIN totes ON order_id = o.id WHERE status = 1)
    ) walks, json_each(walks.stops) j)");
  while (row.next()) bins.push_back(row.id<LocationId>(0));
  return bins;
}

OrderIds released_over(Catalogue& catalogue, const Warehouse& warehouse,
                       const std::set<SegmentId>& segments) {
  std::set<OrderId> orders;
  Sql row = catalogue.sql(R"(
    SELECT o.id, walk FROM orders o JOIN routes ON order_id = o.id WHERE status = 1 UNION ALL
    SELECT o.id, walk FROM orders o JOIN totes ON order_id = o.id JOIN batches b ON b.id = batch_id WHERE status = 1)");
  while (row.next()) {
    if (std::ranges::any_of(unpack(warehouse, row.bytes(1)).walk,
                            [&](const Move& move) { return segments.contains(move.segment); }))
      orders.insert(row.id<OrderId>(0));
  }
  return {orders.begin(), orders.end()};
}

std::size_t last_batch_used(Catalogue& catalogue) {
  return catalogue.count("SELECT last_batch_used FROM warehouse");
}

void store_batch_used(Catalogue& catalogue, std::size_t batch) {
  catalogue.sql("UPDATE warehouse SET last_batch_used = max(last_batch_used, ?)").run(batch);
}

void store_batches(Catalogue& catalogue, const Batches& batches,
                   const std::vector<PackedRoute>& routes, const OrderIds& ids,
                   const std::vector<BatchTotal>& totals) {
  Sql batch =
      catalogue.sql("INSERT INTO batches VALUES (?, ?, ?, ?, nullif(?, 0), ?, ?, ?, ?, ?, ?)");
  const std::size_t first = last_batch_used(catalogue) + 1;
  Sql tote = catalogue.sql("INSERT INTO totes VALUES (?, ?, ?)");
  for (std::size_t i = 0; i < batches.size(); ++i) {
    const Load& load = batches[i].load;
    const PackedRoute& route = routes[i];
    batch.run(first + i, catalogue.run_id(), load.orders, quantity_value(load.items), load.weight,
              route.stop_count, route.distance, route.proven_optimal, route.lower_bound,
              route.stops, Blob{route.walk});
    for (std::size_t number = 0; const std::size_t order : batches[i].orders)
      tote.run(ids[order], first + i, ++number);
  }
  Sql total = catalogue.sql("INSERT INTO batch_totals VALUES (?, ?, ?)");
  for (const BatchTotal& way : totals) total.run(way.method, way.trips, way.distance);
}

}  // namespace leafroute::db

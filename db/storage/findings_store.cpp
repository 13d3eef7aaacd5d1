#include "db/storage/findings_store.hpp"

namespace leafroute::db {
namespace {

// From the columns picks, strategy, orders, mean and ci95.
CurvePoint point_in(Sql& row) {
  return {row.id<std::size_t>(0), row.text(1), row.id<std::size_t>(2), row.real(3), row.real(4)};
}

std::vector<CurvePoint> curve_of(Sql row) {
  std::vector<CurvePoint> points;
  while (row.next()) points.push_back(point_in(row));
  return points;
}

// From the columns name, iteration and distance.
std::vector<ConvergenceCurve> convergence_of(Sql row) {
  std::vector<ConvergenceCurve> curves;
  while (row.next()) {
    if (row.integer(1) == 0) curves.push_back({row.text(0)});
    curves.back().distances.push_back(row.real(2));
  }
  return curves;
}

std::vector<ConvergenceCurve> study_convergence(Catalogue& catalogue, bool polished) {
  Sql row = catalogue.sql(R"(
    SELECT picks || ' picks', iteration, distance FROM study_convergence WHERE polished = ?
    ORDER BY picks, iteration)");
  return convergence_of(std::move(row.with(polished)));
}

std::vector<LayoutCurves> load_layouts(Catalogue& catalogue) {
  std::vector<LayoutCurves> all;
  Sql row = catalogue.sql(R"(
    SELECT picks, strategy, orders, mean_distance, ci95, layout, storage_policy = 'abc', locations
    FROM layout_results ORDER BY rowid)");
  while (row.next()) {
    const auto policy = row.id<StoragePolicy>(6);
    if (all.empty() || all.back().layout != row.bytes(5) || all.back().policy != policy)
      all.push_back({row.text(5), policy, row.id<std::size_t>(7)});
    all.back().points.push_back(point_in(row));
  }
  return all;
}

}  // namespace

Table load_equation_checks(Catalogue& catalogue) {
  Sql query = catalogue.sql(R"(
    SELECT equation, variant, pairs, max_error, worst_from, worst_to FROM equation_checks
    ORDER BY equation <> 'd0i', equation, variant)");
  return query.table();
}

Table load_equations_side_by_side(Catalogue& catalogue) {
  Sql query = catalogue.sql(R"(
    SELECT equation, c.pairs, c.max_error AS corrected_error, p.max_error AS printed_error,
           iif(p.max_error > 1e-6, p.worst_from || ' to ' || p.worst_to, NULL) AS worst_printed_pair
    FROM (SELECT * FROM equation_checks WHERE variant = 'corrected') c
    LEFT JOIN (SELECT * FROM equation_checks WHERE variant = 'printed') p USING (equation)
    ORDER BY equation <> 'd0i', equation)");
  return query.table();
}

Table load_area_checks(Catalogue& catalogue) {
  Sql query = catalogue.sql(R"(
    SELECT area_i || ' and ' || area_j AS areas, pairs,
           round(100 * shortest_share, 2) AS shortest_percent, round(mean_excess, 3) AS mean_excess,
           round(max_excess, 2) AS max_excess, worst_from || ' to ' || worst_to AS worst_pair
    FROM area_checks ORDER BY area_i, area_j)");
  return query.table();
}

Table load_storage_loss(Catalogue& catalogue) {
  Sql query = catalogue.sql(R"(
    SELECT s.*, p.leaf_locations AS paper_leaf_locations, p.loss_rate AS paper_loss_rate
    FROM storage_loss s JOIN warehouse w
    LEFT JOIN paper_storage_loss p ON p.aisle_width = s.aisle_width AND p.shelf_width = s.shelf_width
      AND w.half_length = 100 AND w.depth = 100
    ORDER BY s.aisle_width, s.shelf_width)");
  return query.table();
}

Table load_single_orders(Catalogue& catalogue) {
  Sql query = catalogue.sql(R"(
    SELECT picks, strategy, round(1000 * seconds, 2) AS ms, distance,
           round(gap_percent, 2) AS gap_percent, round(saving_vs_s_shape, 2) AS vs_s_shape,
           round(saving_vs_return, 2) AS vs_return, paper_distance,
           round(1000 * paper_seconds) AS paper_ms
    FROM study_single_orders ORDER BY picks, strategy <> 'optimal', distance)");
  return query.table();
}

Table load_ten_orders(Catalogue& catalogue) {
  Sql query = catalogue.sql(R"(
    SELECT picks, strategy, round(avg(distance), 1) AS mean_distance, round(min(distance), 1) AS least,
           round(max(distance), 1) AS most, round(avg(gap_percent), 2) AS gap_percent,
           (SELECT round(avg(distance), 1) FROM paper_ten_orders p
            WHERE p.picks = t.picks AND p.strategy = t.strategy) AS paper_mean
    FROM study_ten_orders t GROUP BY picks, strategy ORDER BY picks, strategy <> 'optimal', 3)");
  return query.table();
}

Table load_savings(Catalogue& catalogue) {
  Sql query = catalogue.sql(R"(
    SELECT against, picks, band, composite_orders, optimal_orders, paper_orders FROM study_savings
    WHERE composite_orders + optimal_orders + paper_orders > 0)");
  return query.table();
}

Table load_convergence_in_brief(Catalogue& catalogue) {
  Sql query = catalogue.sql(R"(
    SELECT picks, iif(polished, 'yes', 'no') AS polished, round(max(distance), 1) AS at_start,
           round(min(iif(iteration <= 10, distance, NULL)), 1) AS after_10,
           round(min(iif(iteration <= 100, distance, NULL)), 1) AS after_100,
           round(min(distance), 1) AS at_end
    FROM study_convergence GROUP BY polished, picks)");
  return query.table();
}

Table load_layout_winners(Catalogue& catalogue) {
  Sql query = catalogue.sql(R"(
    SELECT storage_policy, picks, strategy, winner, round(mean_distance, 1) AS mean_distance, runner_up,
           round(lead, 1) AS lead, iif(clear, 'yes', 'no') AS clear, locations, locations_lost
    FROM layout_winners
    WHERE strategy = (SELECT strategy FROM layout_results ORDER BY strategy <> 'optimal', rowid LIMIT 1)
    ORDER BY storage_policy DESC, picks)");
  return query.table();
}

Findings load_findings(Catalogue& catalogue) {
  return {curve_of(catalogue.sql(
              "SELECT stop_count, strategy, count(*), avg(distance), 0 FROM routes GROUP BY 1, 2")),
          curve_of(catalogue.sql(R"(
    SELECT picks, strategy, orders, mean_distance, ci95 FROM strategy_curve ORDER BY picks, rowid)")),
          load_layouts(catalogue),
          study_convergence(catalogue, false),
          study_convergence(catalogue, true),
          convergence_of(catalogue.sql(R"(
    SELECT order_ref AS name, iteration, distance FROM route_convergence
    WHERE order_ref IN (SELECT ref FROM routes JOIN orders ON id = order_id
                        WHERE convergence IS NOT NULL ORDER BY id LIMIT 4))")),
          load_layout_winners(catalogue),
          load_single_orders(catalogue),
          load_equations_side_by_side(catalogue),
          load_area_checks(catalogue),
          load_storage_loss(catalogue)};
}

}  // namespace leafroute::db

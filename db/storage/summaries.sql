-- What the commands print and the report shows. Each query is found by the name above it.

-- name: info
SELECT layout, 2 * half_length AS floor_length, depth AS floor_depth, aisle_width, shelf_width,
       (SELECT count(*) FROM nodes) AS junctions,
       (SELECT count(*) FROM segments) AS segments,
       (SELECT count(*) FROM locations) AS locations,
       (SELECT count(*) FROM locations WHERE NOT pickable) AS not_pickable,
       (SELECT count(*) FROM skus) AS skus,
       (SELECT count(*) FROM stock) AS inventory_rows,
       (SELECT count(*) FROM orders) AS orders,
       (SELECT coalesce(sum(line_count), 0) FROM orders) AS order_lines,
       allocation_rule,
       (SELECT count(*) FROM allocated_orders) AS allocated_orders,
       (SELECT count(short) FROM allocated_orders) AS short_orders,
       (SELECT count(DISTINCT order_id) FROM routes) AS routed_orders,
       (SELECT group_concat(DISTINCT strategy) FROM routes) AS strategies,
       (SELECT count(*) FROM batches) AS batches,
       (SELECT count(*) FROM rejected_rows) AS rejected_rows,
       (SELECT user_version FROM pragma_user_version) AS format
FROM warehouse;

-- name: strategies
SELECT strategy, orders, proven, round(total_distance, 2) AS total_distance,
       round(mean_distance, 2) AS mean_distance, round(saved_by_optimal, 2) AS saved_by_optimal,
       round(saved_percent, 1) AS saved_percent
FROM strategy_totals ORDER BY strategy <> 'optimal', mean_distance;

-- name: routes_of
SELECT order_ref, strategy, stops, distance, proven_optimal, lower_bound FROM order_results
WHERE order_ref IN (SELECT value FROM json_each(?)) ORDER BY order_ref, distance;

-- name: shortages
SELECT coalesce(sku, '(bin ' || location || ')') AS sku, sum(quantity) AS short,
       count(DISTINCT order_ref) AS orders, min(order_ref) AS first_order
FROM shortages GROUP BY 1 ORDER BY orders DESC, short DESC, 1;

-- name: batch_totals
SELECT method, trips, round(distance, 2) AS distance,
       round(nullif(distance - best, 0), 2) AS saved_by_batching,
       round(100 * nullif(distance - best, 0) / distance, 1) AS saved_percent
FROM batch_totals, (SELECT distance AS best FROM batch_totals WHERE method = 'batched')
ORDER BY batch_totals.rowid;

-- name: batches
SELECT batch, orders, load, weight, stops, distance FROM batch_results ORDER BY batch;

-- name: own_curve
SELECT stop_count AS picks, strategy, avg(distance) AS mean_distance, 0 AS ci95
FROM routes GROUP BY 1, 2;

-- name: own_convergence
SELECT order_ref AS name, iteration, distance FROM route_convergence
WHERE order_ref IN (SELECT ref FROM routes JOIN orders ON id = order_id
                    WHERE convergence IS NOT NULL ORDER BY id LIMIT 4);

-- name: equations
SELECT equation, variant, pairs, max_error, worst_from, worst_to FROM equation_checks
ORDER BY equation <> 'd0i', equation, variant;

-- name: equations_side_by_side
SELECT equation, c.pairs, c.max_error AS corrected_error, p.max_error AS printed_error,
       iif(p.max_error > 1e-6, p.worst_from || ' to ' || p.worst_to, NULL) AS worst_printed_pair
FROM (SELECT * FROM equation_checks WHERE variant = 'corrected') c
LEFT JOIN (SELECT * FROM equation_checks WHERE variant = 'printed') p USING (equation)
ORDER BY equation <> 'd0i', equation;

-- name: areas
SELECT area_i || ' and ' || area_j AS areas, pairs,
       round(100 * shortest_share, 2) AS shortest_percent, round(mean_excess, 3) AS mean_excess,
       round(max_excess, 2) AS max_excess, worst_from || ' to ' || worst_to AS worst_pair
FROM area_checks ORDER BY area_i, area_j;

-- name: storage_loss
SELECT s.*, p.leaf_locations AS paper_leaf_locations, p.loss_rate AS paper_loss_rate
FROM storage_loss s JOIN warehouse w
LEFT JOIN paper_storage_loss p ON p.aisle_width = s.aisle_width AND p.shelf_width = s.shelf_width
  AND w.half_length = 100 AND w.depth = 100
ORDER BY s.aisle_width, s.shelf_width;

-- name: single_orders
SELECT picks, strategy, round(1000 * seconds, 2) AS ms, distance,
       round(gap_percent, 2) AS gap_percent, round(saving_vs_s_shape, 2) AS vs_s_shape,
       round(saving_vs_return, 2) AS vs_return, paper_distance,
       round(1000 * paper_seconds) AS paper_ms
FROM study_single_orders ORDER BY picks, strategy <> 'optimal', distance;

-- name: ten_orders
SELECT picks, strategy, round(avg(distance), 1) AS mean_distance, round(min(distance), 1) AS least,
       round(max(distance), 1) AS most, round(avg(gap_percent), 2) AS gap_percent,
       (SELECT round(avg(distance), 1) FROM paper_ten_orders p
        WHERE p.picks = t.picks AND p.strategy = t.strategy) AS paper_mean
FROM study_ten_orders t GROUP BY picks, strategy ORDER BY picks, strategy <> 'optimal', 3;

-- name: savings
SELECT against, picks, band, composite_orders, optimal_orders, paper_orders FROM study_savings
WHERE composite_orders + optimal_orders + paper_orders > 0;

-- name: convergence
SELECT picks || ' picks' AS name, iteration, distance FROM study_convergence WHERE polished
ORDER BY picks, iteration;

-- name: plain_convergence
SELECT picks || ' picks' AS name, iteration, distance FROM study_convergence WHERE NOT polished
ORDER BY picks, iteration;

-- name: convergence_in_brief
SELECT picks, iif(polished, 'yes', 'no') AS polished, round(max(distance), 1) AS at_start,
       round(min(iif(iteration <= 10, distance, NULL)), 1) AS after_10,
       round(min(iif(iteration <= 100, distance, NULL)), 1) AS after_100,
       round(min(distance), 1) AS at_end
FROM study_convergence GROUP BY polished, picks;

-- name: curve
SELECT picks, strategy, orders, mean_distance, ci95 FROM strategy_curve ORDER BY picks, rowid;

-- name: layouts
SELECT layout, storage_policy, picks, strategy, locations, mean_distance, ci95 FROM layout_results
ORDER BY rowid;

-- name: layout_winners
SELECT storage_policy, picks, strategy, winner, round(mean_distance, 1) AS mean_distance, runner_up,
       round(lead, 1) AS lead, iif(clear, 'yes', 'no') AS clear, locations, locations_lost
FROM layout_winners
WHERE strategy = (SELECT strategy FROM layout_results ORDER BY strategy <> 'optimal', rowid LIMIT 1)
ORDER BY storage_policy DESC, picks;

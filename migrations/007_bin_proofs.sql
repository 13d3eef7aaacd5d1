-- Whether an order's bins are proven the best, and a bound on its walk. Both are null for an
-- allocation from before this format. A proven choice has the bound of its optimal route.

ALTER TABLE allocated_orders ADD COLUMN bins_proven INTEGER;
ALTER TABLE allocated_orders ADD COLUMN bins_lower_bound REAL;

DROP VIEW order_results;
CREATE VIEW order_results AS
SELECT o.ref AS order_ref, r.strategy, r.stop_count AS stops, r.distance, r.proven_optimal,
       r.lower_bound, r.run_id, a.bins_proven,
       min(r.distance, coalesce(
         (SELECT max(lower_bound, a.bins_lower_bound) FROM routes
          WHERE order_id = o.id AND strategy = 'optimal' AND a.bins_proven),
         a.bins_lower_bound)) AS bins_lower_bound
FROM orders o JOIN routes r ON r.order_id = o.id JOIN allocated_orders a ON a.order_id = o.id;

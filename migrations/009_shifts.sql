-- Time, pickers, and orders that are split over several carts.

ALTER TABLE warehouse ADD COLUMN speed REAL NOT NULL DEFAULT 1;
ALTER TABLE warehouse ADD COLUMN trip_seconds REAL NOT NULL DEFAULT 0;
ALTER TABLE warehouse ADD COLUMN line_seconds REAL NOT NULL DEFAULT 0;
ALTER TABLE warehouse ADD COLUMN level_seconds REAL NOT NULL DEFAULT 0;
-- The start of the last shift that was planned, and of the one that a batch's times count from.
ALTER TABLE warehouse ADD COLUMN shift_start TEXT;
ALTER TABLE batches ADD COLUMN shift_start TEXT;
ALTER TABLE batches ADD COLUMN picker INTEGER;
ALTER TABLE batches ADD COLUMN start_seconds REAL;
ALTER TABLE batches ADD COLUMN end_seconds REAL;
-- Its bins were chosen for its cart, and not for the order alone.
ALTER TABLE allocated_orders ADD COLUMN for_cart INTEGER NOT NULL DEFAULT 0;

-- A part of a split order has its own picks.
DROP VIEW batch_orders;
ALTER TABLE totes RENAME TO whole_totes;
CREATE TABLE totes (
  order_id INTEGER NOT NULL REFERENCES allocated_orders,
  batch_id INTEGER NOT NULL REFERENCES batches ON DELETE CASCADE,
  tote INTEGER NOT NULL,
  part TEXT,
  PRIMARY KEY (order_id, batch_id),
  UNIQUE (batch_id, tote)
) STRICT, WITHOUT ROWID;
INSERT INTO totes SELECT order_id, batch_id, tote, NULL FROM whole_totes;
DROP TABLE whole_totes;

CREATE VIEW batch_orders AS
SELECT t.batch_id AS batch, o.ref AS order_ref, t.tote
FROM totes t JOIN orders o ON o.id = t.order_id;

CREATE VIEW batch_picks AS
SELECT t.batch_id AS batch, o.ref AS order_ref, t.tote, k.code AS sku, l.code AS location,
       coalesce(s.lot, n.code) AS lot, json_extract(j.value, '$[2]') AS quantity, s.pick_class, l.level
FROM totes t JOIN allocated_orders a USING (order_id) JOIN orders o ON o.id = t.order_id,
     json_each(coalesce(t.part, a.picks, o.lines)) j
LEFT JOIN skus k ON k.id = json_extract(j.value, '$[0]')
LEFT JOIN locations l ON l.id = json_extract(j.value, '$[1]')
LEFT JOIN stock s ON s.id = json_extract(j.value, '$[3]')
LEFT JOIN lots n ON n.id = json_extract(j.value, '$[4]');

-- Times follow the settings as they are now, except those of a picker's plan.
DROP VIEW batch_results;
CREATE VIEW batch_results AS
SELECT b.id AS batch, order_count AS orders, load, distance, stop_count AS stops, weight,
       proven_optimal, lower_bound, run_id, picker,
       start_seconds + (strftime('%s', b.shift_start) - strftime('%s', w.shift_start)) AS start_seconds,
       end_seconds + (strftime('%s', b.shift_start) - strftime('%s', w.shift_start)) AS end_seconds,
       coalesce(end_seconds - start_seconds, distance / speed + trip_seconds + (
         SELECT total(line_seconds + level_seconds * max(level - 1, 0)) FROM batch_picks WHERE batch = b.id
       )) AS seconds
FROM batches b, warehouse w;

DROP VIEW order_results;
CREATE VIEW order_results AS
SELECT o.ref AS order_ref, r.strategy, r.stop_count AS stops, r.distance, r.proven_optimal,
       r.lower_bound, r.run_id, a.bins_proven,
       min(r.distance, coalesce(
         (SELECT max(lower_bound, a.bins_lower_bound) FROM routes
          WHERE order_id = o.id AND strategy = 'optimal' AND a.bins_proven),
         a.bins_lower_bound)) AS bins_lower_bound,
       r.distance / speed + iif(r.stop_count > 0, trip_seconds, 0) +
       iif(line_seconds + level_seconds = 0, 0, (
         SELECT total(line_seconds + level_seconds * max(l.level - 1, 0))
         FROM json_each(coalesce(a.picks, o.lines)) j JOIN locations l ON l.id = json_extract(j.value, '$[1]')
       )) AS seconds
FROM orders o JOIN routes r ON r.order_id = o.id JOIN allocated_orders a ON a.order_id = o.id, warehouse;

-- A due date with no time is the end of that day.
CREATE VIEW late_orders AS
SELECT o.ref AS order_ref, o.due,
       max(b.end_seconds + (strftime('%s', b.shift_start) - strftime('%s', o.due) - iif(length(o.due) = 10, 86400, 0)))
         AS seconds_late
FROM totes t JOIN batches b ON b.id = t.batch_id JOIN orders o ON o.id = t.order_id
GROUP BY o.id HAVING seconds_late > 0.001;

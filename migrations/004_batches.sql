-- Orders that share a cart. The stops and the walk are stored as in routes.

CREATE TABLE batches (
  id INTEGER PRIMARY KEY,
  run_id INTEGER NOT NULL REFERENCES runs,
  order_count INTEGER NOT NULL,
  load ANY NOT NULL,
  weight REAL,
  stop_count INTEGER NOT NULL,
  distance REAL NOT NULL,
  proven_optimal INTEGER NOT NULL CHECK (proven_optimal IN (0, 1)),
  lower_bound REAL,
  stops TEXT NOT NULL,
  walk BLOB NOT NULL
) STRICT;

CREATE TABLE totes (
  order_id INTEGER PRIMARY KEY REFERENCES allocated_orders,
  batch_id INTEGER NOT NULL REFERENCES batches ON DELETE CASCADE,
  tote INTEGER NOT NULL,
  UNIQUE (batch_id, tote)
) STRICT;

CREATE TABLE batch_totals (
  method TEXT PRIMARY KEY,
  trips INTEGER NOT NULL,
  distance REAL NOT NULL
) STRICT;

CREATE VIEW batch_results AS
SELECT id AS batch, order_count AS orders, load, distance, stop_count AS stops, weight,
       proven_optimal, lower_bound, run_id
FROM batches;

CREATE VIEW batch_orders AS
SELECT t.batch_id AS batch, o.ref AS order_ref, t.tote
FROM totes t JOIN orders o ON o.id = t.order_id;

CREATE VIEW batch_stops AS
SELECT b.id AS batch, j.key + 1 AS step, l.code AS location,
       json_extract(j.value, '$[1]') / 1e9 AS leg_distance
FROM batches b, json_each(b.stops) j
LEFT JOIN locations l ON l.id = json_extract(j.value, '$[0]');

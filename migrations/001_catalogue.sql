-- The warehouse, its stock, orders and routes. docs/schema.md describes the names to query.
--
-- An order's lines and a route's stops are JSON arrays in one row, which is what lets millions be
-- written in a second; the views unpack them. A line is [sku_id, location_id, quantity], with -1
-- for none, and a pick adds its stock_id.

CREATE TABLE runs (
  id INTEGER PRIMARY KEY,
  started_at TEXT NOT NULL,
  command TEXT NOT NULL,
  parameters TEXT NOT NULL,
  seed INTEGER,
  version TEXT NOT NULL,
  seconds REAL
) STRICT;

CREATE TABLE nodes (id INTEGER PRIMARY KEY, x REAL NOT NULL, y REAL NOT NULL) STRICT;

CREATE TABLE segments (
  id INTEGER PRIMARY KEY,
  from_node INTEGER NOT NULL REFERENCES nodes,
  to_node INTEGER NOT NULL REFERENCES nodes,
  length REAL NOT NULL CHECK (length > 0),
  kind TEXT NOT NULL CHECK (kind IN ('pick', 'cross')),
  aisle INTEGER,
  block INTEGER,
  lane INTEGER
) STRICT;

CREATE TABLE locations (
  id INTEGER PRIMARY KEY,
  code TEXT NOT NULL UNIQUE,
  segment_id INTEGER NOT NULL REFERENCES segments,
  position REAL NOT NULL CHECK (position >= 0),
  x REAL NOT NULL,
  y REAL NOT NULL,
  pickable INTEGER NOT NULL DEFAULT 1 CHECK (pickable IN (0, 1))
) STRICT;

CREATE TABLE areas (name TEXT NOT NULL, x REAL NOT NULL, y REAL NOT NULL) STRICT;

CREATE TABLE warehouse (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  layout TEXT NOT NULL,
  half_length REAL NOT NULL,
  depth REAL NOT NULL,
  aisle_width REAL NOT NULL,
  shelf_width REAL NOT NULL,
  aisle_angle REAL,
  diagonal_angle REAL,
  io_node INTEGER NOT NULL REFERENCES nodes,
  end_node INTEGER REFERENCES nodes,
  own_locations INTEGER NOT NULL DEFAULT 0,
  has_inventory INTEGER NOT NULL DEFAULT 0,
  allocation_rule TEXT NOT NULL DEFAULT 'shortest-walk'
) STRICT;

CREATE TABLE skus (id INTEGER PRIMARY KEY, code TEXT NOT NULL UNIQUE, weight REAL) STRICT;

CREATE TABLE stock (
  id INTEGER PRIMARY KEY,
  sku_id INTEGER NOT NULL REFERENCES skus,
  location_id INTEGER NOT NULL REFERENCES locations,
  quantity ANY CHECK (typeof(quantity) IN ('null', 'integer', 'real') AND coalesce(quantity, 1) > 0),
  lot TEXT,
  expiry TEXT,
  received TEXT,
  pickable INTEGER NOT NULL CHECK (pickable IN (0, 1))
) STRICT;

CREATE TABLE orders (
  id INTEGER PRIMARY KEY,
  ref TEXT NOT NULL UNIQUE,
  run_id INTEGER NOT NULL REFERENCES runs,
  line_count INTEGER NOT NULL,
  lines TEXT NOT NULL
) STRICT;

-- Null picks mean that the lines are picked just as they stand.
CREATE TABLE allocated_orders (
  order_id INTEGER PRIMARY KEY REFERENCES orders ON DELETE CASCADE,
  run_id INTEGER NOT NULL REFERENCES runs,
  short TEXT,
  picks TEXT
) STRICT;

-- A stop is [location_id, leg in billionths]. db/route_codec.hpp describes the walk.
CREATE TABLE routes (
  order_id INTEGER NOT NULL REFERENCES allocated_orders ON DELETE CASCADE,
  strategy TEXT NOT NULL,
  run_id INTEGER NOT NULL REFERENCES runs,
  stop_count INTEGER NOT NULL,
  distance REAL NOT NULL,
  proven_optimal INTEGER NOT NULL CHECK (proven_optimal IN (0, 1)),
  lower_bound REAL,
  stops TEXT NOT NULL,
  walk BLOB NOT NULL,
  convergence TEXT,
  PRIMARY KEY (order_id, strategy)
) STRICT;

CREATE TABLE rejected_rows (
  run_id INTEGER NOT NULL REFERENCES runs,
  file TEXT NOT NULL,
  row INTEGER NOT NULL,
  cause TEXT NOT NULL,
  content TEXT NOT NULL
) STRICT;

CREATE VIEW inventory AS
SELECT k.code AS sku, l.code AS location, s.quantity, s.lot, s.expiry, s.received,
       s.pickable AND l.pickable AS pickable, k.weight
FROM stock s JOIN skus k ON k.id = s.sku_id JOIN locations l ON l.id = s.location_id;

CREATE VIEW order_lines AS
SELECT o.ref AS order_ref, k.code AS sku, l.code AS location,
       json_extract(j.value, '$[2]') AS quantity, j.key + 1 AS line
FROM orders o, json_each(o.lines) j
LEFT JOIN skus k ON k.id = json_extract(j.value, '$[0]')
LEFT JOIN locations l ON l.id = json_extract(j.value, '$[1]');

CREATE VIEW allocations AS
SELECT o.ref AS order_ref, k.code AS sku, l.code AS location, s.lot,
       json_extract(j.value, '$[2]') AS quantity, s.expiry
FROM orders o JOIN allocated_orders a ON a.order_id = o.id, json_each(coalesce(a.picks, o.lines)) j
LEFT JOIN skus k ON k.id = json_extract(j.value, '$[0]')
LEFT JOIN locations l ON l.id = json_extract(j.value, '$[1]')
LEFT JOIN stock s ON s.id = json_extract(j.value, '$[3]');

CREATE VIEW shortages AS
SELECT o.ref AS order_ref, k.code AS sku, json_extract(j.value, '$[2]') AS quantity,
       l.code AS location
FROM allocated_orders a JOIN orders o ON o.id = a.order_id, json_each(a.short) j
LEFT JOIN skus k ON k.id = json_extract(j.value, '$[0]')
LEFT JOIN locations l ON l.id = json_extract(j.value, '$[1]')
WHERE a.short IS NOT NULL;

CREATE VIEW order_results AS
SELECT o.ref AS order_ref, r.strategy, r.stop_count AS stops, r.distance, r.proven_optimal,
       r.lower_bound, r.run_id
FROM orders o JOIN routes r ON r.order_id = o.id;

CREATE VIEW route_stops AS
SELECT o.ref AS order_ref, r.strategy, j.key + 1 AS step, l.code AS location,
       json_extract(j.value, '$[1]') / 1e9 AS leg_distance
FROM orders o JOIN routes r ON r.order_id = o.id, json_each(r.stops) j
LEFT JOIN locations l ON l.id = json_extract(j.value, '$[0]');

CREATE VIEW route_convergence AS
SELECT o.ref AS order_ref, j.key AS iteration, j.value AS distance
FROM orders o JOIN routes r ON r.order_id = o.id, json_each(r.convergence) j;

-- The saving is over the orders that both this strategy and optimal have routed.
CREATE VIEW strategy_totals AS
SELECT r.strategy, count(*) AS orders, sum(r.distance) AS total_distance,
       avg(r.distance) AS mean_distance, sum(r.proven_optimal) AS proven,
       sum(r.distance - best.distance) AS saved_by_optimal,
       100 * sum(r.distance - best.distance) / sum(r.distance + 0 * best.distance) AS saved_percent
FROM routes r
LEFT JOIN routes best
  ON r.strategy <> 'optimal' AND best.order_id = r.order_id AND best.strategy = 'optimal'
GROUP BY r.strategy;

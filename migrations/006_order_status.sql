-- Orders that finish, and work on the floor that never changes.
--
-- A line is now [sku_id, location_id, quantity, stock_id, lot_id], and may end early. A shortage
-- has its reason in place of the stock. A finished order keeps its lines and nothing else, so the
-- tables of results never grow with the history.

-- 0 is open, 1 released, 2 done and 3 cancelled.
ALTER TABLE orders ADD COLUMN status INTEGER NOT NULL DEFAULT 0;
ALTER TABLE orders ADD COLUMN priority REAL NOT NULL DEFAULT 0;
ALTER TABLE orders ADD COLUMN due TEXT;
ALTER TABLE orders ADD COLUMN placed TEXT;
ALTER TABLE orders ADD COLUMN finished TEXT;
-- Whether a line may name a SKU together with its bin or its lot.
ALTER TABLE orders ADD COLUMN names_stock INTEGER NOT NULL DEFAULT 1;
-- After a short pick: the lines that are left, and a digest of the report, which counts only once.
ALTER TABLE orders ADD COLUMN remaining TEXT;
ALTER TABLE orders ADD COLUMN report INTEGER;
-- It was routed before the last inventory came, and no file has listed it since.
ALTER TABLE orders ADD COLUMN maybe_shipped INTEGER NOT NULL DEFAULT 0;
CREATE INDEX orders_by_status ON orders (status);
CREATE INDEX orders_with_lost_lines ON orders (status) WHERE lost IS NOT NULL;

CREATE TABLE lots (id INTEGER PRIMARY KEY, code TEXT NOT NULL UNIQUE) STRICT;

-- A null on_hand is the quantity as imported. A row that is not listed is from an earlier
-- inventory, and is kept only because the picks of a released order describe their lot by it.
ALTER TABLE stock ADD COLUMN reserve INTEGER NOT NULL DEFAULT 0;
ALTER TABLE stock ADD COLUMN on_hand ANY;
ALTER TABLE stock ADD COLUMN missing INTEGER NOT NULL DEFAULT 0;
ALTER TABLE stock ADD COLUMN listed INTEGER NOT NULL DEFAULT 1;

-- What a released order holds of an inventory that came after its picks were chosen.
ALTER TABLE allocated_orders ADD COLUMN holds TEXT;

-- The day that the user last gave for expiry, and the day that the open orders are planned for.
ALTER TABLE warehouse ADD COLUMN as_of INTEGER;
ALTER TABLE warehouse ADD COLUMN planned_for INTEGER;
-- A number that pickers have had is never given to another batch.
ALTER TABLE warehouse ADD COLUMN last_batch_used INTEGER NOT NULL DEFAULT 0;

CREATE VIEW order_status AS
SELECT ref AS order_ref,
       CASE status WHEN 0 THEN 'open' WHEN 1 THEN 'released' WHEN 2 THEN 'done' ELSE 'cancelled' END
         AS status,
       due, iif(priority = CAST(priority AS INTEGER), CAST(priority AS INTEGER), priority) AS priority,
       placed AS date, finished
FROM orders;

DROP VIEW inventory;
CREATE VIEW inventory AS
SELECT k.code AS sku, l.code AS location, s.quantity, s.lot, s.expiry, s.received,
       s.pickable AND l.pickable AS pickable, k.weight, k.name, s.reserve
FROM stock s JOIN skus k ON k.id = s.sku_id JOIN locations l ON l.id = s.location_id
WHERE s.listed;

CREATE VIEW stock_on_hand AS
SELECT k.code AS sku, l.code AS location, s.lot, coalesce(s.on_hand, s.quantity) AS quantity,
       s.expiry, s.missing
FROM stock s JOIN skus k ON k.id = s.sku_id JOIN locations l ON l.id = s.location_id
WHERE s.listed;

DROP VIEW order_lines;
CREATE VIEW order_lines AS
SELECT o.ref AS order_ref, k.code AS sku, l.code AS location,
       json_extract(j.value, '$[2]') AS quantity, j.key + 1 AS line, t.code AS lot
FROM orders o, json_each(o.lines) j
LEFT JOIN skus k ON k.id = json_extract(j.value, '$[0]')
LEFT JOIN locations l ON l.id = json_extract(j.value, '$[1]')
LEFT JOIN lots t ON t.id = json_extract(j.value, '$[4]');

DROP VIEW allocations;
CREATE VIEW allocations AS
SELECT o.ref AS order_ref, k.code AS sku, l.code AS location, coalesce(s.lot, t.code) AS lot,
       json_extract(j.value, '$[2]') AS quantity, s.expiry
FROM allocated_orders a JOIN orders o ON o.id = a.order_id, json_each(coalesce(a.picks, o.lines)) j
LEFT JOIN skus k ON k.id = json_extract(j.value, '$[0]')
LEFT JOIN locations l ON l.id = json_extract(j.value, '$[1]')
LEFT JOIN stock s ON s.id = json_extract(j.value, '$[3]')
LEFT JOIN lots t ON t.id = json_extract(j.value, '$[4]');

-- A shortage from before this format has no reason stored, so the stock is asked for one.
DROP VIEW shortages;
CREATE VIEW shortages AS
SELECT o.ref AS order_ref, k.code AS sku, json_extract(j.value, '$[2]') AS quantity,
       l.code AS location, k.name, t.code AS lot,
       CASE coalesce(json_extract(j.value, '$[3]'), iif(k.id IS NULL, 2, NULL), (
              SELECT max(CASE WHEN NOT (s.pickable AND b.pickable) THEN 2
                              WHEN s.expiry < date(r.started_at) THEN 1 ELSE 3 END)
              FROM stock s JOIN locations b ON b.id = s.location_id, runs r
              WHERE s.sku_id = k.id AND b.id = coalesce(l.id, b.id) AND r.id = a.run_id))
         WHEN 1 THEN 'expired' WHEN 2 THEN 'blocked' WHEN 3 THEN 'taken by other orders'
         ELSE 'none in stock' END AS reason
FROM allocated_orders a JOIN orders o ON o.id = a.order_id, json_each(a.short) j
LEFT JOIN skus k ON k.id = json_extract(j.value, '$[0]')
LEFT JOIN locations l ON l.id = json_extract(j.value, '$[1]')
LEFT JOIN lots t ON t.id = json_extract(j.value, '$[4]')
WHERE a.short IS NOT NULL
UNION ALL
SELECT o.ref, json_extract(j.value, '$[0]'), json_extract(j.value, '$[3]'),
       json_extract(j.value, '$[2]'), json_extract(j.value, '$[1]'), NULL, 'not imported'
FROM orders o, json_each(o.lost) j
WHERE o.lost IS NOT NULL AND o.status IN (0, 1);

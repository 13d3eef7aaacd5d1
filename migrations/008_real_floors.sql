-- Several floors, one-way and closed aisles, classes of goods, and floors made from bin codes.

ALTER TABLE nodes ADD COLUMN floor INTEGER NOT NULL DEFAULT 0;
ALTER TABLE segments ADD COLUMN direction TEXT NOT NULL DEFAULT 'both';
ALTER TABLE segments ADD COLUMN closed INTEGER NOT NULL DEFAULT 0;
ALTER TABLE locations ADD COLUMN floor INTEGER NOT NULL DEFAULT 0;
ALTER TABLE locations ADD COLUMN level INTEGER NOT NULL DEFAULT 1;
ALTER TABLE locations ADD COLUMN zone TEXT;
ALTER TABLE stock ADD COLUMN pick_class INTEGER;

-- Whether the open orders are planned by class, and how the bins' codes were read.
ALTER TABLE warehouse ADD COLUMN by_class INTEGER NOT NULL DEFAULT 0;
ALTER TABLE warehouse ADD COLUMN code_pattern TEXT;

DROP VIEW inventory;
CREATE VIEW inventory AS
SELECT k.code AS sku, l.code AS location, s.quantity, s.lot, s.expiry, s.received,
       s.pickable AND l.pickable AS pickable, k.weight, k.name, s.reserve, s.pick_class
FROM stock s JOIN skus k ON k.id = s.sku_id JOIN locations l ON l.id = s.location_id
WHERE s.listed;

DROP VIEW allocations;
CREATE VIEW allocations AS
SELECT o.ref AS order_ref, k.code AS sku, l.code AS location, coalesce(s.lot, t.code) AS lot,
       json_extract(j.value, '$[2]') AS quantity, s.expiry, s.pick_class
FROM allocated_orders a JOIN orders o ON o.id = a.order_id, json_each(coalesce(a.picks, o.lines)) j
LEFT JOIN skus k ON k.id = json_extract(j.value, '$[0]')
LEFT JOIN locations l ON l.id = json_extract(j.value, '$[1]')
LEFT JOIN stock s ON s.id = json_extract(j.value, '$[3]')
LEFT JOIN lots t ON t.id = json_extract(j.value, '$[4]');

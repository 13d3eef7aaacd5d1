-- An item's name, and the lines that an import could not take, which are short for good.
-- A lost line is [sku, name, location, quantity] as the file had them, with null for none.

ALTER TABLE skus ADD COLUMN name TEXT;
CREATE INDEX named_skus ON skus (id) WHERE name IS NOT NULL;
ALTER TABLE orders ADD COLUMN lost TEXT;

DROP VIEW inventory;
CREATE VIEW inventory AS
SELECT k.code AS sku, l.code AS location, s.quantity, s.lot, s.expiry, s.received,
       s.pickable AND l.pickable AS pickable, k.weight, k.name
FROM stock s JOIN skus k ON k.id = s.sku_id JOIN locations l ON l.id = s.location_id;

DROP VIEW shortages;
CREATE VIEW shortages AS
SELECT o.ref AS order_ref, k.code AS sku, json_extract(j.value, '$[2]') AS quantity,
       l.code AS location, k.name
FROM allocated_orders a JOIN orders o ON o.id = a.order_id, json_each(a.short) j
LEFT JOIN skus k ON k.id = json_extract(j.value, '$[0]')
LEFT JOIN locations l ON l.id = json_extract(j.value, '$[1]')
WHERE a.short IS NOT NULL
UNION ALL
SELECT o.ref, json_extract(j.value, '$[0]'), json_extract(j.value, '$[3]'),
       json_extract(j.value, '$[2]'), json_extract(j.value, '$[1]')
FROM orders o, json_each(o.lost) j
WHERE o.lost IS NOT NULL;

-- The last proposal for moving stock, and the fixed sequence of the bins.

CREATE TABLE slotting (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  settings TEXT NOT NULL,
  orders INTEGER NOT NULL,
  held_out INTEGER NOT NULL,
  applied INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE relocations (
  id INTEGER PRIMARY KEY,
  step INTEGER NOT NULL,
  sku_id INTEGER NOT NULL REFERENCES skus,
  from_id INTEGER NOT NULL REFERENCES locations,
  to_id INTEGER NOT NULL REFERENCES locations,
  saving REAL NOT NULL,
  quantity ANY
) STRICT;

CREATE TABLE slot_results (
  placement TEXT NOT NULL,
  mean_distance REAL NOT NULL,
  saved_percent REAL NOT NULL,
  ci95 REAL NOT NULL
) STRICT;

CREATE TABLE slot_picks (
  location_id INTEGER PRIMARY KEY REFERENCES locations,
  picks_before INTEGER NOT NULL,
  picks_after INTEGER NOT NULL
) STRICT;

CREATE VIEW slot_moves AS
SELECT step, k.code AS sku, f.code AS from_location, t.code AS to_location, saving, quantity, k.name,
       r.id AS move, step <= (SELECT applied FROM slotting) AS applied
FROM relocations r JOIN skus k ON k.id = sku_id
JOIN locations f ON f.id = from_id JOIN locations t ON t.id = to_id
ORDER BY r.id;

CREATE TABLE bin_numbers (
  sequence INTEGER PRIMARY KEY,
  location_id INTEGER NOT NULL UNIQUE REFERENCES locations ON DELETE CASCADE
) STRICT;

CREATE VIEW bin_sequence AS
SELECT code AS location, sequence FROM bin_numbers JOIN locations ON id = location_id ORDER BY sequence;

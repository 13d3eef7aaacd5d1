-- The experiments of Zhou, Liu, Zhao, Wang and Yang, "Performance Analysis of Picking Routing
-- Strategies in the Leaf Layout Warehouse", Mathematics 2022, 10, 3149, doi:10.3390/math10173149.
-- Every name that starts with paper_ holds figures published there. All else is computed.

CREATE TABLE equation_checks (
  equation ANY NOT NULL,
  variant TEXT NOT NULL CHECK (variant IN ('printed', 'corrected')),
  pairs INTEGER NOT NULL,
  max_error REAL NOT NULL,
  worst_from TEXT NOT NULL,
  worst_to TEXT NOT NULL,
  PRIMARY KEY (equation, variant)
) STRICT;

CREATE TABLE area_checks (
  area_i INTEGER NOT NULL,
  area_j INTEGER NOT NULL,
  pairs INTEGER NOT NULL,
  shortest_share REAL NOT NULL,
  mean_excess REAL NOT NULL,
  max_excess REAL NOT NULL,
  worst_from TEXT,
  worst_to TEXT,
  PRIMARY KEY (area_i, area_j)
) STRICT;

CREATE TABLE storage_loss (
  aisle_width REAL NOT NULL,
  shelf_width REAL NOT NULL,
  leaf_aisles INTEGER NOT NULL,
  leaf_locations INTEGER NOT NULL,
  traditional_aisles INTEGER NOT NULL,
  traditional_locations INTEGER NOT NULL,
  area_loss REAL NOT NULL,
  loss_rate REAL NOT NULL,
  PRIMARY KEY (aisle_width, shelf_width)
) STRICT;

CREATE TABLE study_trials (
  experiment TEXT NOT NULL CHECK (experiment IN ('published', 'random')),
  picks INTEGER NOT NULL,
  number INTEGER NOT NULL,
  strategy TEXT NOT NULL,
  distance REAL NOT NULL,
  seconds REAL NOT NULL,
  PRIMARY KEY (experiment, picks, number, strategy)
) STRICT;

CREATE TABLE study_convergence (
  picks INTEGER NOT NULL,
  polished INTEGER NOT NULL CHECK (polished IN (0, 1)),
  iteration INTEGER NOT NULL,
  distance REAL NOT NULL,
  PRIMARY KEY (picks, polished, iteration)
) STRICT;

CREATE TABLE strategy_curve (
  picks INTEGER NOT NULL,
  strategy TEXT NOT NULL,
  orders INTEGER NOT NULL,
  mean_distance REAL NOT NULL,
  ci95 REAL NOT NULL,
  PRIMARY KEY (picks, strategy)
) STRICT;

-- Tables 5 to 8.
CREATE TABLE paper_orders (
  picks INTEGER NOT NULL, number INTEGER NOT NULL, location TEXT NOT NULL
) STRICT;
INSERT INTO paper_orders VALUES
  (10, 1, '5-8-1-29'), (10, 2, '5-2-1-71'), (10, 3, '2-6-0-75'), (10, 4, '3-7-0-16'),
  (10, 5, '4-4-0-23'), (10, 6, '3-2-0-28'), (10, 7, '3-14-0-1'), (10, 8, '4-8-0-38'),
  (10, 9, '6-2-0-83'), (10, 10, '2-1-1-110'), (20, 1, '2-6-1-76'), (20, 2, '6-8-0-9'),
  (20, 3, '4-1-1-10'), (20, 4, '6-3-0-4'), (20, 5, '5-7-0-21'), (20, 6, '4-9-1-29'),
  (20, 7, '2-4-0-19'), (20, 8, '3-3-1-55'), (20, 9, '4-3-0-35'), (20, 10, '4-4-0-23'),
  (20, 11, '2-4-0-68'), (20, 12, '1-8-1-26'), (20, 13, '2-2-1-62'), (20, 14, '5-8-0-5'),
  (20, 15, '1-7-0-45'), (20, 16, '2-1-0-49'), (20, 17, '6-1-1-10'), (20, 18, '5-12-1-4'),
  (20, 19, '5-8-1-29'), (20, 20, '3-3-0-11'), (30, 1, '3-7-0-55'), (30, 2, '5-8-1-29'),
  (30, 3, '5-12-1-4'), (30, 4, '5-2-1-3'), (30, 5, '1-3-0-46'), (30, 6, '1-9-1-5'),
  (30, 7, '4-3-1-16'), (30, 8, '4-4-0-23'), (30, 9, '5-7-0-53'), (30, 10, '1-8-1-26'),
  (30, 11, '5-7-0-9'), (30, 12, '2-6-1-76'), (30, 13, '2-10-0-32'), (30, 14, '1-1-1-92'),
  (30, 15, '3-1-1-82'), (30, 16, '4-3-1-42'), (30, 17, '4-9-0-19'), (30, 18, '2-4-0-68'),
  (30, 19, '6-8-1-14'), (30, 20, '4-5-1-48'), (30, 21, '6-11-0-16'), (30, 22, '4-10-0-8'),
  (30, 23, '5-7-0-21'), (30, 24, '6-8-1-11'), (30, 25, '6-7-0-32'), (30, 26, '6-5-1-60'),
  (30, 27, '6-3-0-4'), (30, 28, '2-2-1-91'), (30, 29, '6-4-1-73'), (30, 30, '3-7-1-19'),
  (40, 1, '2-10-0-32'), (40, 2, '5-1-1-16'), (40, 3, '5-7-0-9'), (40, 4, '4-7-1-24'),
  (40, 5, '6-7-0-32'), (40, 6, '2-8-1-42'), (40, 7, '5-7-0-53'), (40, 8, '6-8-0-47'),
  (40, 9, '5-12-1-11'), (40, 10, '3-7-0-16'), (40, 11, '6-9-1-31'), (40, 12, '2-4-0-68'),
  (40, 13, '3-12-1-8'), (40, 14, '6-8-0-25'), (40, 15, '4-9-1-29'), (40, 16, '1-9-1-5'),
  (40, 17, '2-1-1-24'), (40, 18, '2-2-1-25'), (40, 19, '5-12-1-4'), (40, 20, '5-1-1-94'),
  (40, 21, '6-11-0-16'), (40, 22, '3-14-0-1'), (40, 23, '3-9-0-23'), (40, 24, '1-2-0-15'),
  (40, 25, '3-1-1-82'), (40, 26, '3-7-1-31'), (40, 27, '4-3-1-42'), (40, 28, '4-8-0-38'),
  (40, 29, '4-7-1-18'), (40, 30, '5-8-1-29'), (40, 31, '3-3-0-11'), (40, 32, '2-1-0-66'),
  (40, 33, '6-4-1-47'), (40, 34, '1-7-0-45'), (40, 35, '4-12-1-13'), (40, 36, '2-4-0-19'),
  (40, 37, '6-8-0-9'), (40, 38, '1-13-0-7'), (40, 39, '2-6-0-77'), (40, 40, '1-2-1-75');

-- Table 9. For composite at 30 and 40 picks, its distances differ from those in the paper's text.
CREATE TABLE paper_single_orders (
  picks INTEGER NOT NULL, strategy TEXT NOT NULL, distance_in_text REAL NOT NULL,
  distance_in_table REAL NOT NULL, seconds REAL NOT NULL
) STRICT;
INSERT INTO paper_single_orders VALUES
  (10, 's-shape', 1180.4058, 1180.4058, 0.170682), (10, 'return', 1310.9619, 1310.9619, 0.139839),
  (10, 'composite', 630.2524, 630.2524, 3.876069),
  (20, 's-shape', 1831.4547, 1831.4547, 0.220125), (20, 'return', 1660.1804, 1660.1804, 0.164067),
  (20, 'composite', 1202.7395, 1202.7395, 3.231893),
  (30, 's-shape', 2369.2273, 2369.2273, 0.239186), (30, 'return', 2690.1585, 2690.1585, 0.175856),
  (30, 'composite', 1435.9555, 1456.0361, 4.420893),
  (40, 's-shape', 2541.5162, 2541.5162, 0.231844), (40, 'return', 2976.7253, 2976.7253, 0.231118),
  (40, 'composite', 1618.9179, 1623.9958, 4.792556);

-- Table 10. The paper gives the locations of only the first order of each size.
CREATE TABLE paper_ten_orders (
  picks INTEGER NOT NULL, number INTEGER NOT NULL, strategy TEXT NOT NULL, distance REAL NOT NULL
) STRICT;
INSERT INTO paper_ten_orders VALUES
  (10, 1, 's-shape', 1180.4058), (10, 2, 's-shape', 1150.3016), (10, 3, 's-shape', 1109.7596),
  (10, 4, 's-shape', 1056.5574), (10, 5, 's-shape', 1072.8256), (10, 6, 's-shape', 1086.0787),
  (10, 7, 's-shape', 851.4957), (10, 8, 's-shape', 1034.5959), (10, 9, 's-shape', 1020.0817),
  (10, 10, 's-shape', 1153.3554), (10, 1, 'return', 1310.9619), (10, 2, 'return', 1327.9820),
  (10, 3, 'return', 1170.8092), (10, 4, 'return', 1336.0670), (10, 5, 'return', 943.3111),
  (10, 6, 'return', 1459.9661), (10, 7, 'return', 1016.7349), (10, 8, 'return', 1428.8193),
  (10, 9, 'return', 1074.5994), (10, 10, 'return', 1095.0887), (10, 1, 'composite', 630.2524),
  (10, 2, 'composite', 797.9164), (10, 3, 'composite', 795.3686), (10, 4, 'composite', 585.9644),
  (10, 5, 'composite', 791.4205), (10, 6, 'composite', 799.5363), (10, 7, 'composite', 649.7566),
  (10, 8, 'composite', 627.4810), (10, 9, 'composite', 682.9333), (10, 10, 'composite', 761.3741),
  (20, 1, 's-shape', 1831.4547), (20, 2, 's-shape', 1590.7011), (20, 3, 's-shape', 2012.4419),
  (20, 4, 's-shape', 1783.7113), (20, 5, 's-shape', 1892.3519), (20, 6, 's-shape', 1801.2077),
  (20, 7, 's-shape', 1825.5588), (20, 8, 's-shape', 1662.3446), (20, 9, 's-shape', 1804.1432),
  (20, 10, 's-shape', 1761.4635), (20, 1, 'return', 1660.1804), (20, 2, 'return', 1747.4264),
  (20, 3, 'return', 1852.1397), (20, 4, 'return', 1792.9413), (20, 5, 'return', 2017.2153),
  (20, 6, 'return', 1686.1954), (20, 7, 'return', 1910.6276), (20, 8, 'return', 1986.7992),
  (20, 9, 'return', 2250.8594), (20, 10, 'return', 1829.9145), (20, 1, 'composite', 1202.7395),
  (20, 2, 'composite', 977.0313), (20, 3, 'composite', 1183.2679),
  (20, 4, 'composite', 1056.9142), (20, 5, 'composite', 1137.5424),
  (20, 6, 'composite', 1254.7663), (20, 7, 'composite', 1040.5726),
  (20, 8, 'composite', 1192.2926), (20, 9, 'composite', 1036.7237),
  (20, 10, 'composite', 1181.0978), (30, 1, 's-shape', 2369.2273), (30, 2, 's-shape', 1959.3428),
  (30, 3, 's-shape', 2321.9254), (30, 4, 's-shape', 2691.2847), (30, 5, 's-shape', 2369.3568),
  (30, 6, 's-shape', 2289.9545), (30, 7, 's-shape', 2364.2413), (30, 8, 's-shape', 2320.6033),
  (30, 9, 's-shape', 2118.5214), (30, 10, 's-shape', 2059.3743), (30, 1, 'return', 2690.1585),
  (30, 2, 'return', 2163.4744), (30, 3, 'return', 2716.2634), (30, 4, 'return', 2885.6680),
  (30, 5, 'return', 2886.8075), (30, 6, 'return', 2488.5332), (30, 7, 'return', 2726.7524),
  (30, 8, 'return', 2549.8209), (30, 9, 'return', 2054.9456), (30, 10, 'return', 2425.8369),
  (30, 1, 'composite', 1456.0361), (30, 2, 'composite', 999.5249),
  (30, 3, 'composite', 1297.6445), (30, 4, 'composite', 1492.6086),
  (30, 5, 'composite', 1421.8737), (30, 6, 'composite', 1228.4882),
  (30, 7, 'composite', 1298.9774), (30, 8, 'composite', 1419.1072),
  (30, 9, 'composite', 1420.8772), (30, 10, 'composite', 1084.4516),
  (40, 1, 's-shape', 2541.5162), (40, 2, 's-shape', 2524.2810), (40, 3, 's-shape', 2570.8561),
  (40, 4, 's-shape', 2754.9982), (40, 5, 's-shape', 2920.5409), (40, 6, 's-shape', 2728.6124),
  (40, 7, 's-shape', 2594.4353), (40, 8, 's-shape', 2592.3312), (40, 9, 's-shape', 2937.5072),
  (40, 10, 's-shape', 2678.2096), (40, 1, 'return', 2976.7253), (40, 2, 'return', 2962.3912),
  (40, 3, 'return', 2887.1379), (40, 4, 'return', 3091.3559), (40, 5, 'return', 2992.8084),
  (40, 6, 'return', 2863.1707), (40, 7, 'return', 3103.1463), (40, 8, 'return', 3233.6603),
  (40, 9, 'return', 3279.1435), (40, 10, 'return', 3299.7715), (40, 1, 'composite', 1623.9958),
  (40, 2, 'composite', 1364.7088), (40, 3, 'composite', 1700.6997),
  (40, 4, 'composite', 1660.9445), (40, 5, 'composite', 1568.4643),
  (40, 6, 'composite', 1694.2977), (40, 7, 'composite', 1557.3505),
  (40, 8, 'composite', 1534.8450), (40, 9, 'composite', 1718.7293),
  (40, 10, 'composite', 1698.7772);

-- Table 11.
CREATE TABLE paper_savings (
  against TEXT NOT NULL, picks INTEGER NOT NULL, band TEXT NOT NULL, orders INTEGER NOT NULL
) STRICT;
INSERT INTO paper_savings VALUES
  ('s-shape', 10, '<20%', 0), ('s-shape', 20, '<20%', 0), ('s-shape', 30, '<20%', 0),
  ('s-shape', 40, '<20%', 0), ('return', 10, '<20%', 1), ('return', 20, '<20%', 0),
  ('return', 30, '<20%', 0), ('return', 40, '<20%', 0), ('s-shape', 10, '20-30%', 4),
  ('s-shape', 20, '20-30%', 1), ('s-shape', 30, '20-30%', 0), ('s-shape', 40, '20-30%', 0),
  ('return', 10, '20-30%', 0), ('return', 20, '20-30%', 2), ('return', 30, '20-30%', 0),
  ('return', 40, '20-30%', 0), ('s-shape', 10, '30-40%', 4), ('s-shape', 20, '30-40%', 5),
  ('s-shape', 30, '30-40%', 4), ('s-shape', 40, '30-40%', 6), ('return', 10, '30-40%', 5),
  ('return', 20, '30-40%', 3), ('return', 30, '30-40%', 1), ('return', 40, '30-40%', 0),
  ('s-shape', 10, '40-50%', 2), ('s-shape', 20, '40-50%', 4), ('s-shape', 30, '40-50%', 6),
  ('s-shape', 40, '40-50%', 4), ('return', 10, '40-50%', 1), ('return', 20, '40-50%', 4),
  ('return', 30, '40-50%', 3), ('return', 40, '40-50%', 8), ('s-shape', 10, '>50%', 0),
  ('s-shape', 20, '>50%', 0), ('s-shape', 30, '>50%', 0), ('s-shape', 40, '>50%', 0),
  ('return', 10, '>50%', 3), ('return', 20, '>50%', 1), ('return', 30, '>50%', 6),
  ('return', 40, '>50%', 2);

-- Table 12, for a floor of half-length 100 and depth 100.
CREATE TABLE paper_storage_loss (
  aisle_width REAL NOT NULL, shelf_width REAL NOT NULL, leaf_aisles INTEGER NOT NULL,
  leaf_locations INTEGER NOT NULL, traditional_aisles INTEGER NOT NULL,
  traditional_locations INTEGER NOT NULL, area_loss REAL NOT NULL, loss_rate REAL NOT NULL
) STRICT;
INSERT INTO paper_storage_loss VALUES
  (1, 1, 166, 38918, 100, 40000, 270.5, 0.02705), (1, 2, 112, 12778, 68, 13400, 622, 0.04642),
  (2, 1, 112, 25644, 68, 26800, 289, 0.04313), (2, 2, 84, 9460, 50, 10000, 540, 0.054),
  (2, 4, 54, 3056, 34, 3300, 976, 0.07394), (4, 2, 56, 6158, 34, 6600, 442, 0.06697),
  (4, 4, 42, 2238, 26, 2500, 1048, 0.1048);

CREATE VIEW study_gaps AS
SELECT *,
  100 - 100 * distance / max(iif(strategy = 's-shape', distance, NULL)) OVER one AS saving_vs_s_shape,
  100 - 100 * distance / max(iif(strategy = 'return', distance, NULL)) OVER one AS saving_vs_return,
  100 - 100 * distance / max(iif(strategy = 'composite', distance, NULL)) OVER one AS saving_vs_composite,
  100 * distance / max(iif(strategy = 'optimal', distance, NULL)) OVER one - 100 AS gap_percent
FROM study_trials WINDOW one AS (PARTITION BY experiment, picks, number);

-- Table 9.
CREATE VIEW study_single_orders AS
SELECT g.picks, g.strategy, g.seconds, g.distance, g.gap_percent, g.saving_vs_s_shape,
       g.saving_vs_return, g.saving_vs_composite, p.distance_in_text AS paper_distance,
       p.seconds AS paper_seconds
FROM study_gaps g LEFT JOIN paper_single_orders p USING (picks, strategy)
WHERE experiment = 'published';

-- Table 10.
CREATE VIEW study_ten_orders AS
SELECT picks, number, strategy, distance, gap_percent, saving_vs_s_shape, saving_vs_return
FROM study_gaps WHERE experiment = 'random';

-- Table 11, for composite and for optimal.
CREATE VIEW study_savings AS
WITH bands (band, low, high) AS (
  VALUES ('<20%', -1e9, 20), ('20-30%', 20, 30), ('30-40%', 30, 40), ('40-50%', 40, 50),
         ('>50%', 50, 1e9)),
savings AS (
  SELECT 's-shape' AS against, picks, strategy, saving_vs_s_shape AS saving FROM study_ten_orders
  UNION ALL
  SELECT 'return', picks, strategy, saving_vs_return FROM study_ten_orders)
SELECT against, picks, band,
       sum(strategy = 'composite' AND saving >= low AND saving < high) AS composite_orders,
       sum(strategy = 'optimal' AND saving >= low AND saving < high) AS optimal_orders,
       p.orders AS paper_orders
FROM savings JOIN bands JOIN paper_savings p USING (against, picks, band)
WHERE saving IS NOT NULL
GROUP BY against, picks, low;

-- Tables 13, 14 and 15.
CREATE VIEW storage_loss_by_aisle_width AS
SELECT aisle_width, shelf_width, shelf_width / 2 AS location_size, loss_rate
FROM storage_loss ORDER BY aisle_width, shelf_width;

CREATE VIEW storage_loss_by_shelf_width AS
SELECT shelf_width, shelf_width / 2 AS location_size, aisle_width, loss_rate
FROM storage_loss ORDER BY shelf_width, aisle_width;

CREATE VIEW storage_loss_by_ratio AS
SELECT aisle_width / shelf_width AS ratio, aisle_width, shelf_width,
       shelf_width / 2 AS location_size, loss_rate
FROM storage_loss ORDER BY ratio, aisle_width;

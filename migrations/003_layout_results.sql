-- The built-in layouts side by side on this warehouse's floor.

CREATE TABLE layout_results (
  layout TEXT NOT NULL,
  storage_policy TEXT NOT NULL,
  picks INTEGER NOT NULL,
  strategy TEXT NOT NULL,
  locations INTEGER NOT NULL,
  orders INTEGER NOT NULL,
  mean_distance REAL NOT NULL,
  ci95 REAL NOT NULL,
  PRIMARY KEY (layout, storage_policy, picks, strategy)
) STRICT;

-- A lead is clear when it exceeds the 95% interval of the difference between the two means.
CREATE VIEW layout_winners AS
SELECT storage_policy, picks, strategy, layout AS winner, mean_distance, runner_up,
       next_mean - mean_distance AS lead,
       (next_mean - mean_distance) * (next_mean - mean_distance) > ci95 * ci95 + next_ci * next_ci AS clear,
       locations, most_locations - locations AS locations_lost
FROM (SELECT *, row_number() OVER ranked AS place, lead(layout) OVER ranked AS runner_up,
             lead(mean_distance) OVER ranked AS next_mean, lead(ci95) OVER ranked AS next_ci,
             max(locations) OVER () AS most_locations
      FROM layout_results
      WINDOW ranked AS (PARTITION BY storage_policy, picks, strategy ORDER BY mean_distance, layout))
WHERE place = 1;

-- The same columns. A plan reads its carts' times while it holds the lock, and so lines are counted
-- only where they take time, and their bins are looked up only where a level does.
DROP VIEW batch_results;
CREATE VIEW batch_results AS
SELECT b.id AS batch, order_count AS orders, load, distance, stop_count AS stops, weight,
       proven_optimal, lower_bound, run_id, picker,
       start_seconds + (strftime('%s', b.shift_start) - strftime('%s', w.shift_start)) AS start_seconds,
       end_seconds + (strftime('%s', b.shift_start) - strftime('%s', w.shift_start)) AS end_seconds,
       coalesce(end_seconds - start_seconds, distance / speed + trip_seconds + iif(line_seconds + level_seconds = 0, 0, (
         SELECT total(line_seconds * json_array_length(coalesce(t.part, a.picks, o.lines)) +
                      iif(level_seconds = 0, 0, level_seconds * (
                        SELECT total(max(level - 1, 0)) FROM json_each(coalesce(t.part, a.picks, o.lines)) j
                        CROSS JOIN locations l ON l.id = json_extract(j.value, '$[1]'))))
         FROM totes t JOIN allocated_orders a USING (order_id) JOIN orders o ON o.id = t.order_id
         WHERE t.batch_id = b.id
       ))) AS seconds,
       volume, zone, wave, fill
FROM batches b, warehouse w;

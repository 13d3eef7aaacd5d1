#pragma once

#include <leafroute/database.hpp>
#include <string_view>
#include <tuple>

/// The members of each struct that passes to or from Python, in their sequence. A struct that gains
/// one no longer compiles here, until it is added.
namespace leafroute::python {

template <class T>
struct Fields;

// NOLINTBEGIN(bugprone-macro-parentheses)
#define FIELDS(Type, ...)                                   \
  template <>                                               \
  struct Fields<Type> {                                     \
    static constexpr const char* type = #Type;              \
    static constexpr std::string_view names = #__VA_ARGS__; \
    static auto of(auto& whole) {                           \
      auto& [__VA_ARGS__] = whole;                          \
      return std::tie(__VA_ARGS__);                         \
    }                                                       \
  }
// NOLINTEND(bugprone-macro-parentheses)

FIELDS(Setting, name, value);
FIELDS(Dimensions, half_length, depth, aisle_width, shelf_width);
FIELDS(AisleLine, start, end, kind, one_way, from_floor, to_floor, length);
FIELDS(RectangularOptions, aisles, cross_aisles, bays, levels, bay_width, cross_aisle_width,
       io_aisle, code_pattern, one_way);
FIELDS(Layout, layout, dimensions, aisle_angle, diagonal_angle, upper_aisle_angle, rectangular,
       lines, tolerance, io, end);
FIELDS(Bin, code, centre, floor, level, zone);
FIELDS(CuckooSettings, nests, abandon_rate, iterations, polish, record_convergence);
FIELDS(RouterOptions, seed, cuckoo, vector_lanes, step_budget, sequence);
FIELDS(Control, seed, threads, progress, cancelled);

FIELDS(RowFilter, header, value, negated);
FIELDS(ReadOptions, sheet, encoding, columns, where, ignore, decimal_point, day_first, fill_down,
       profile, strict);
FIELDS(TableFile, path, options, on_header, content);
FIELDS(FileReading, file, format, system, header_row, columns, other_columns, note, profile);
FIELDS(RowCounts, taken, rejected, passed_over);
FIELDS(CreateRequest, floor, segments, bins, code_pattern, alternating_sides, map, cell);
FIELDS(Assumption, text, setting);
FIELDS(CreateResult, warehouse, reading, rows, warnings, assumptions);
FIELDS(ImportRequest, kind, file, skip_bad_rows, dry_run, replace, reopen, sold_out, max_distance);
FIELDS(ImportResult, reading, rows, imported, locations, unchanged, done, cancelled, unlimited,
       warnings, new_bins);
FIELDS(GenerateRequest, orders, least_picks, most_picks, storage, prefix);
FIELDS(GenerateResult, first_order, last_order, warnings);
FIELDS(MarkRequest, bins, pickable, closed);
FIELDS(MarkResult, bins, warnings, stretches, cut_off);

FIELDS(AllocationOptions, as_of, effort, by_class);
FIELDS(AllocateRequest, rule, allocation);
FIELDS(ShortSku, sku, quantity, orders, first_order, reasons);
FIELDS(AllocateResult, orders, short_orders, shortages, warnings);
FIELDS(RouteRequest, strategies, orders, allocation, router);
FIELDS(Saving, distance, percent);
FIELDS(StrategyTotal, strategy, orders, proven, distance, saved_by_optimal, seconds);
FIELDS(OrderResult, order, strategy, stops, distance, proven_optimal, lower_bound, seconds,
       bins_proven);
FIELDS(RouteResult, orders, short_orders, totals, routes, warnings, class_cost);
FIELDS(Timing, speed, trip_seconds, line_seconds, level_seconds);
FIELDS(SetRequest, speed, trip_seconds, line_seconds, level_seconds);
FIELDS(SetResult, timing, warnings);
FIELDS(BatchRequest, capacity, max_orders, max_weight, seconds, iterations, allocation, max_lines,
       split, keep_bins, pickers, start);
FIELDS(BatchTotal, method, trips, distance, saved_by_batching, seconds);
FIELDS(BatchSummary, batch, orders, load, weight, stops, distance, seconds, picker, start_seconds);
FIELDS(LateOrder, order, due, seconds_late);
FIELDS(BatchResult, orders, short_orders, batches, totals, warnings, proven, saved_by_cart_bins,
       class_cost, late, hopeless_orders, pickers_enough);

FIELDS(OrderSelection, orders, batches, all);
FIELDS(ConfirmRequest, which, picked);
FIELDS(StatusResult, changed, unchanged, reopened, batches, rows, warnings);
FIELDS(PurgeRequest, before);
FIELDS(PurgeResult, orders, warnings);

FIELDS(WalkComparison, name, mean_distance, saved_percent, ci95);
FIELDS(SlotRequest, moves, seconds, half_life, pins, reuse, apply, through);
FIELDS(SlotMove, step, sku, from_location, to_location, saving, quantity, name);
FIELDS(SlotResult, moves, orders, held_out, walks, applied, reused, warnings);
FIELDS(SequenceRequest, seconds);
FIELDS(SequenceResult, bins, held_out, walks, kept_percent, warnings);

FIELDS(Info, layout, dimensions, junctions, segments, locations, not_pickable, skus, inventory_rows,
       orders, order_lines, allocation_rule, allocated_orders, short_orders, routed_orders,
       strategies, batches, rejected_rows, format, open_orders, released_orders,
       applicable_strategies, engine);
FIELDS(TripItem, step, location, sku, lot, quantity, tote, name, reason);
FIELDS(Trip, batch, orders, strategy, route, picks, shortages, has_names, seconds, picker, starts);
FIELDS(TripRequest, orders, batches, all_orders, all_batches, strategy, picker);
FIELDS(DrawRequest, order, strategies, batch, heatmap);
FIELDS(ReportRequest, speed, unit, orders);

FIELDS(ValidateRequest, sample);
FIELDS(ValidateResult, pairs, tolerance, failures, equations, side_by_side, areas, warnings);
FIELDS(StorageLossRequest, aisle_widths, shelf_widths);
FIELDS(StorageLossResult, cases, warnings);
FIELDS(CurvePoint, picks, strategy, orders, mean, ci95);
FIELDS(Sampling, orders, composite_orders);
FIELDS(StudyRequest, max_picks, sampling);
FIELDS(StudyResult, single_orders, convergence, ten_orders, savings, curve, crossover, warnings);
FIELDS(CompareRequest, picks, cross_aisles, strategies, sampling);
FIELDS(LayoutCurves, layout, policy, locations, points);
FIELDS(CompareResult, floor, picks, strategies, curves, winners, warnings);

#undef FIELDS

template <class T>
concept HasFields = requires { Fields<T>::names; };

/// Calls visit(name, member) for each.
template <class T, class Visit>
void for_each_field(T& whole, Visit visit) {
  using Own = Fields<std::remove_const_t<T>>;
  std::string_view names = Own::names;
  const auto next_name = [&] {
    std::string name(names.substr(0, names.find(',')));
    names.remove_prefix(std::min(name.size() + 2, names.size()));
    return name;
  };
  std::apply([&](auto&... members) { (visit(next_name(), members), ...); }, Own::of(whole));
}

}  // namespace leafroute::python

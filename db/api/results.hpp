#pragma once

#include <leafroute/database.hpp>
#include <map>
#include <string_view>
#include <tuple>

#include "db/api/datum.hpp"
#include "stock/names.hpp"
#include "text/unicode.hpp"

/// The results of the operations. A struct that gains a member no longer compiles here, until that
/// is added.
namespace leafroute::api {

/// It is given as a Trip, whose route needs the floor.
struct TripOnFloor {
  Trip trip;
  Warehouse floor;
};

struct PickLists {
  std::vector<TripOnFloor> trips;
  std::optional<std::string> html{};
};

template <class T>
struct Result;

// NOLINTBEGIN(bugprone-macro-parentheses)
#define RESULT(Struct, sentence, ...)                  \
  template <>                                          \
  struct Result<Struct> {                              \
    static constexpr const char* type = #Struct;       \
    static constexpr const char* about = sentence;     \
    static constexpr const char* names = #__VA_ARGS__; \
    static auto members(const Struct& whole) {         \
      const auto& [__VA_ARGS__] = whole;               \
      return std::tie(__VA_ARGS__);                    \
    }                                                  \
  }
// NOLINTEND(bugprone-macro-parentheses)

RESULT(Setting, "A keyword that may mend something, and a value to try if one is known.", name,
       value);
RESULT(Dimensions, "The nominal size of a floor.", half_length, depth, aisle_width, shelf_width);
RESULT(FileReading, "How a table was read.", file, format, system, header_row, columns,
       other_columns, note, profile);
RESULT(RowCounts, "What became of a table's rows.", taken, rejected, passed_over);
RESULT(Assumption, "What a floor takes for granted.", text, setting);
RESULT(CreateResult, "A new database's floor.", warehouse, reading, rows, warnings, assumptions);
RESULT(PacedResult, "A paced walk beside its length on the floor.", from_location, to_location,
       paced, distance, off_percent);
RESULT(FloorLosses, "What has no bin on a new floor.", bins, stock_rows, unfinished_orders,
       finished_orders);
RESULT(FloorFiles, "A floor as the text of two CSV files.", segments, locations, zones);
RESULT(FloorResult, "The floor as it now is.", warehouse, reading, assumptions, losses, paced,
       files, warnings);
RESULT(ImportResult, "What an import has stored.", reading, rows, imported, locations, unchanged,
       done, cancelled, unlimited, warnings, new_bins, expired);
RESULT(GenerateResult, "The references of the new orders.", first_order, last_order, warnings);
RESULT(MarkResult, "The bins that matched.", bins, warnings, stretches, cut_off);
RESULT(ShortSku, "What all orders together lack of one SKU.", sku, quantity, orders, first_order,
       reasons);
RESULT(AllocateResult, "The orders that got their bins.", orders, short_orders, shortages,
       warnings);
RESULT(Saving, "What the best way of working saves against another.", distance, percent);
RESULT(StrategyTotal, "The stored routes of one strategy.", strategy, orders, proven, distance,
       saved_by_optimal, seconds);
RESULT(OrderResult, "One order's route by one strategy.", order, strategy, stops, distance,
       proven_optimal, lower_bound, seconds, bins_proven);
RESULT(RouteResult, "The totals, and the routes of the orders that were named.", orders,
       short_orders, totals, routes, warnings, class_cost);
RESULT(TourStop, "A bin on a tour, with the walk to it from the stop before.", step, location,
       leg_distance);
RESULT(TourResult, "The shortest walk past some bins.", distance, proven_optimal, lower_bound,
       stops, warnings);
RESULT(Timing, "How long picking takes.", speed, trip_seconds, line_seconds, level_seconds);
RESULT(SetResult, "The times as they now are.", timing, warnings);
RESULT(BatchTotal, "The walk that one way of filling carts takes in all.", method, trips, distance,
       saved_by_batching, seconds);
RESULT(BatchSummary, "One cart's trip. Its picker is 0 if it has none.", batch, orders, load,
       weight, stops, distance, seconds, picker, start_seconds, volume, zone, wave, fill);
RESULT(LateOrder, "An order whose cart is back after it is due.", order, due, seconds_late);
RESULT(BatchResult, "The new carts.", orders, short_orders, batches, totals, warnings, proven,
       saved_by_cart_bins, class_cost, late, hopeless_orders, pickers_enough);
RESULT(StatusResult, "How many orders have changed their status.", changed, unchanged, reopened,
       batches, rows, warnings, under_way);
RESULT(CartLine, "What goes from one bin into one tote.", line, location, sku, name, lot, quantity,
       tote, order, picked, makes_up_for, floor, way, barcodes);
RESULT(PickerCart, "A cart's lines in walking order. Its batch is 0 if no cart is waiting.", batch,
       lines, finished, warnings);
RESULT(TokenHolder, "Whom a token stands for.", name, role, created);
RESULT(TokenResult, "A new token, which is given only this once, and all who have one.", token,
       link, qr_svg, holders, warnings);
RESULT(DesignedFloor, "A floor, measured on orders that the search has not seen.", rank,
       description, locations, io_x, io_y, mean_distance, ci95, saved_percent, saved_ci95, area,
       baseline, lost_bins);
RESULT(DesignResult, "The floors from the shortest walk, and a picture of the best.", floors, tried,
       orders, svg, files, warnings);
RESULT(PurgeResult, "How many orders were removed.", orders, warnings);
RESULT(WalkComparison, "The walks of one way of working, and what the one found saves against it.",
       name, mean_distance, saved_percent, ci95);
RESULT(SlotMove,
       "All that a bin holds of a SKU goes to another. The moves of a step belong together.", step,
       sku, from_location, to_location, saving, quantity, name);
RESULT(SlotResult, "The moves, and how they fare on the latest orders, which were held out.", moves,
       orders, held_out, walks, applied, reused, warnings);
RESULT(SequenceResult, "All bins' codes in sequence, and how that fares.", bins, held_out, walks,
       kept_percent, warnings);
RESULT(Info, "What a database holds.", layout, dimensions, junctions, segments, locations,
       not_pickable, skus, inventory_rows, orders, order_lines, allocation_rule, allocated_orders,
       short_orders, routed_orders, strategies, batches, rejected_rows, format, open_orders,
       released_orders, applicable_strategies, engine);
RESULT(TripItem, "A row of a pick list: something to take, or something that is short.", step,
       location, sku, lot, quantity, tote, name, reason);
RESULT(Trip, "One walk as a picker gets it. Its batch is 0 for a single order.", batch, orders,
       strategy, route, picks, shortages, has_names, seconds, picker, starts, zone, wave);
RESULT(PickLists, "Pick lists, and their sheets if those were asked for.", trips, html);
RESULT(ValidateResult, "The paper's equations against the graph.", pairs, tolerance, failures,
       equations, side_by_side, areas, warnings);
RESULT(StorageLossResult, "All stored cases.", cases, warnings);
RESULT(CurvePoint, "A strategy's mean walk at one order size.", picks, strategy, orders, mean,
       ci95);
RESULT(StudyResult, "The paper's tables and figures.", single_orders, convergence, ten_orders,
       savings, curve, crossover, warnings);
RESULT(LayoutCurves, "One layout under one storage policy.", layout, policy, locations, points);
RESULT(CompareResult, "The layouts' curves, and the shortest at each order size.", floor, picks,
       strategies, curves, winners, warnings);

#undef RESULT

template <class T>
concept IsResult = requires { Result<T>::names; };
template <class T>
concept IsMap = std::is_same_v<T, ReadOptions::Pairs> || requires { typename T::mapped_type; };
template <class T, class... Others>
concept IsOneOf = (std::is_same_v<T, Others> || ...);

template <class T>
Type type_of();

template <class... Members>
std::vector<Type> types_of(const std::tuple<const Members&...>* /*members*/) {
  return {type_of<Members>()...};
}

template <class T>
Type type_of() {
  using enum Type::Kind;
  if constexpr (IsResult<T>) {
    const decltype(Result<T>::members(std::declval<T>()))* const members = nullptr;
    return {record,          types_of(members), false,
            Result<T>::type, Result<T>::about,  split(Result<T>::names, ',')};
  } else if constexpr (std::is_same_v<T, TripOnFloor>) {
    return type_of<Trip>();
  } else if constexpr (IsOneOf<T, std::string, StoragePolicy, Role>) {
    return {text};
  } else if constexpr (std::is_arithmetic_v<T>) {
    return {std::is_same_v<T, bool> ? flag : std::is_integral_v<T> ? whole : number};
  } else if constexpr (IsOneOf<T, Table, Warning>) {
    return {std::is_same_v<T, Table> ? table : warning};
  } else if constexpr (IsOneOf<T, Route, Warehouse>) {
    return {std::is_same_v<T, Route> ? walk : floor};
  } else if constexpr (IsMap<T>) {
    return {map, {type_of<typename T::value_type::second_type>()}};
  } else if constexpr (requires(T value) { value.has_value(); }) {
    Type type = type_of<typename T::value_type>();
    type.optional = true;
    return type;
  } else {
    return {list, {type_of<typename T::value_type>()}};
  }
}

/// With a null for each of the names.
Record blank_record(const char* type, const char* names);

/// A route needs its floor.
template <class T>
Datum datum_of(const T& value, const Warehouse* floor = nullptr) {
  if constexpr (IsResult<T>) {
    static const Record blank = blank_record(Result<T>::type, Result<T>::names);
    Record record{blank.type, {}};
    record.members.reserve(blank.members.size());
    const auto add = [&](Datum&& member) {
      record.members.emplace_back(blank.members[record.members.size()].first, std::move(member));
    };
    std::apply([&](const auto&... members) { (add(datum_of(members, floor)), ...); },
               Result<T>::members(value));
    return {std::move(record)};
  } else if constexpr (std::is_same_v<T, TripOnFloor>) {
    return datum_of(value.trip, &value.floor);
  } else if constexpr (std::is_same_v<T, Route>) {
    return {Walk{*floor, value}};
  } else if constexpr (std::is_same_v<T, StoragePolicy>) {
    return {std::string(storage_policy_names.at(to_index(value)))};
  } else if constexpr (std::is_same_v<T, Role>) {
    return {std::string(role_names.at(to_index(value)))};
  } else if constexpr (IsOneOf<T, bool, double, std::string, Table, Warning, TourStops,
                               Warehouse>) {
    return {value};
  } else if constexpr (std::is_integral_v<T>) {
    return {static_cast<std::int64_t>(value)};
  } else if constexpr (IsMap<T>) {
    Record map;
    for (const auto& [key, item] : value) map.members.emplace_back(key, datum_of(item, floor));
    return {std::move(map)};
  } else if constexpr (requires { value.has_value(); }) {
    return value ? datum_of(*value, floor) : Datum();
  } else {
    List items;
    items.reserve(value.size());
    for (const auto& item : value) items.push_back(datum_of(item, floor));
    return {std::move(items)};
  }
}

}  // namespace leafroute::api

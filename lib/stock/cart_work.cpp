#include "stock/cart_work.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "base/fail.hpp"
#include "text/dates.hpp"
#include "text/escape.hpp"
#include "text/unicode.hpp"
#include "warehouse/graph_legs.hpp"

namespace leafroute {
namespace {

int storey_of_bin(const Warehouse& floor, LocationId bin) {
  return floor.floor_of(floor.segment(floor.location(bin).segment).from);
}

// It ends in the bin itself, to show on which side that is.
void draw_way(const Warehouse& floor, std::span<const Move> moves, LocationId bin, CartLine& line) {
  line.floor = storey_of_bin(floor, bin);
  line.way.clear();
  const auto add = [&](Point point) {
    for (const double value : {point.x, point.y}) line.way.push_back(std::round(100 * value) / 100);
  };
  for (const Move& move : moves) {
    if (floor.is_stair(move.segment) ||
        floor.floor_of(floor.segment(move.segment).from) != line.floor) {
      line.way.clear();
      continue;
    }
    if (line.way.empty()) add(floor.point_on(move.segment, move.from));
    add(floor.point_on(move.segment, move.to));
  }
  add(floor.location(bin).centre);
}

// A scanner gives a UPC with or without a leading zero, and a spreadsheet drops them all.
bool is_a_barcode_of(const CartLine& line, std::string_view scanned) {
  const auto significant = [](std::string_view code) {
    return code.substr(std::min(code.find_first_not_of('0'), code.size()));
  };
  return std::ranges::count(line.barcodes, significant(trimmed(scanned)), significant) > 0;
}

void require_scanned(const char* what, const std::optional<std::string>& scanned,
                     const std::string& own, std::size_t line) {
  if (scanned && to_nfc(std::string(trimmed(*scanned))) != own)
    fail("{} is the wrong {}; line {} has {}", cited(*scanned), what, line, cited(own));
}

}  // namespace

std::vector<CartLine> lines_of_trip(const Warehouse& floor, const Trip& trip) {
  std::vector<CartLine> lines;
  const std::vector<Stop>& stops = trip.route.stops;
  std::size_t walked = 0;
  for (const TripItem& pick : trip.picks) {
    CartLine& line =
        lines.emplace_back(CartLine{lines.size() + 1, pick.location, pick.sku, pick.name, pick.lot,
                                    pick.quantity, pick.tote, trip.orders.at(pick.tote - 1)});
    const Stop& stop = stops.at(pick.step - 1);
    const std::size_t before = std::exchange(walked, stop.moves_before);
    draw_way(floor, std::span(trip.route.walk).subspan(before, walked - before), stop.location,
             line);
  }
  return lines;
}

WorkLine* note_pick(WorkLines& lines, const PickRequest& pick) {
  const auto found =
      std::ranges::find(lines, pick.line, [](const WorkLine& line) { return line.shown.line; });
  if (found == lines.end())
    fail(ErrorCode::wrong_status,
         "cart {} has no line {}; if its order was cancelled, put the goods back", pick.batch,
         pick.line);
  CartLine& line = found->shown;
  require_scanned("bin", pick.location, line.location, line.line);
  if (pick.sku && !is_a_barcode_of(line, *pick.sku))
    require_scanned("item", pick.sku, line.sku, line.line);
  const Quantity taken = to_quantity(pick.quantity.value_or(line.quantity));
  if (taken > to_quantity(line.quantity))
    refuse_setting("quantity",
                   fmt::format("is more than the {:g} of line {}", line.quantity, line.line));
  if (line.picked && to_quantity(*line.picked) == taken) return nullptr;
  if (line.picked)
    fail(ErrorCode::conflict, "line {} of cart {} is already recorded, with {:g}", line.line,
         pick.batch, *line.picked);
  line.picked = to_units(taken);
  found->picked_by = pick.picker;
  found->picked_at = now_text();
  return &*found;
}

void route_the_rest(WorkLines& lines, LocationId from, NodeId end, bool by_class,
                    TourFinder& finder) {
  const Warehouse& floor = finder.floor();
  if (!floor.can_reach(from)) return;
  const auto bin_of = [&](const WorkLine& line) { return floor.at(line.shown.location); };
  const auto open = std::ranges::stable_partition(lines, std::not_fn(&WorkLine::is_open));
  const auto cut_off = std::ranges::stable_partition(
      open, [&](const WorkLine& line) { return floor.can_reach(bin_of(line)); });
  const std::span<WorkLine> rest(open.begin(), cut_off.begin());
  if (by_class) std::ranges::stable_sort(rest, {}, &WorkLine::pick_class);
  Picks picks;
  Classes classes;
  for (const WorkLine& line : rest) {
    picks.push_back(bin_of(line));
    if (by_class) classes.push_back(line.pick_class);
  }
  if (picks.empty()) return;

  GraphLegs legs(floor);
  auto next = rest.begin();
  for (const Stop& stop : finder.route(picks, classes, {.from = from, .to_junction = end}).stops) {
    const int lowest = next == rest.end() ? no_class : next->pick_class;
    const auto later = std::stable_partition(next, rest.end(), [&](const WorkLine& line) {
      return bin_of(line) == stop.location && (!by_class || line.pick_class == lowest);
    });
    for (; next != later; ++next) {
      std::vector<Move> moves;
      legs.add_moves(std::exchange(from, stop.location), stop.location, moves);
      draw_way(floor, moves, stop.location, next->shown);
    }
  }
}

void report_lines(const WorkLines& lines, const std::vector<Stock>& stock, const Warehouse& floor,
                  OrderToConfirm& order) {
  if (std::ranges::all_of(lines, &WorkLine::is_open)) return;
  std::set<std::size_t> batches;
  for (const OrderOnCart& cart : order.carts) {
    if (!order.concerns(cart)) continue;
    batches.insert(cart.batch);
    // Nobody has taken this one of the order's carts.
    if (!cart.part || std::ranges::count(lines, cart.batch, &WorkLine::batch) > 0) continue;
    for (const PickLine& pick : *cart.part)
      order.rows.push_back({0, pick.sku, pick.location,
                            pick.stock == no_stock ? "" : stock.at(to_index(pick.stock)).lot,
                            pick.quantity});
  }
  for (const WorkLine& line : lines) {
    const CartLine& own = line.shown;
    if (batches.contains(line.batch))
      order.rows.push_back({own.line, line.sku, floor.at(own.location), own.lot,
                            to_quantity(own.picked.value_or(own.quantity))});
  }
  if (!batches.empty()) order.batches = batches;
  order.rows_are_recorded = true;
}

void sign_events(const WorkLines& lines, const Warehouse& floor, std::vector<PickEvent>& events) {
  for (PickEvent& event : events) {
    const auto own = std::ranges::find_if(lines, [&](const WorkLine& line) {
      return !line.is_open() && line.order == event.order && line.sku == event.sku &&
             line.shown.location == floor.location(event.location).code;
    });
    if (own == lines.end()) continue;
    event.batch = own->batch;
    event.picked_by = own->picked_by;
    event.at = own->picked_at;
    if (event.lot.empty()) event.lot = own->shown.lot;
  }
}

}  // namespace leafroute

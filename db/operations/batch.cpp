#include <leafroute/database.hpp>
#include <numeric>

#include <fmt/format.h>
#include <algorithm>
#include "base/limits.hpp"
#include "batching/batching.hpp"
#include "batching/first_batches.hpp"
#include "db/operations/cartloads.hpp"
#include "db/operations/checks.hpp"
#include "db/operations/class_cost.hpp"
#include "db/operations/replanning.hpp"
#include "db/operations/rerouting.hpp"
#include "db/storage/staleness.hpp"
#include "db/storage/summaries.hpp"
#include "stock/stop_order.hpp"
#include "text/dates.hpp"
#include "text/wording.hpp"

namespace leafroute {
namespace {

// Of a request's seconds: by when the orders must have their bins, and how much of the rest the
// grouping leaves for what follows it, and for the bins of the carts.
constexpr double allocating_share = 0.4;
constexpr double closing_share = 0.04;
constexpr double cart_bins_share = 0.2;
constexpr std::size_t schedule_tries = 100;

Load checked_limit(const BatchRequest& request) {
  if (!request.capacity && !request.max_orders && !request.max_weight && !request.max_lines)
    throw Error(ErrorCode::invalid_request, "say what fits on a cart",
                {{"capacity"}, {"max-orders"}, {"max-weight"}, {"max-lines"}});
  db::require_positive("capacity", request.capacity);
  db::require_within("max-orders", request.max_orders.value_or(1), 1, limits::count);
  db::require_positive("max-weight", request.max_weight);
  db::require_within("max-lines", request.max_lines.value_or(1), 1, limits::count);
  return {request.capacity ? to_quantity(*request.capacity) : no_load_limit.items,
          request.max_orders.value_or(no_load_limit.orders),
          request.max_weight.value_or(no_load_limit.weight),
          request.max_lines.value_or(no_load_limit.lines)};
}

std::string checked_start(const BatchRequest& request) {
  db::require_within("pickers", request.pickers.value_or(1), 1, limits::pickers);
  if (!request.start) return now_text();
  if (!request.pickers) db::refuse_setting("start", "needs a number of pickers");
  const std::string moment = moment_text(db::checked_date("start", *request.start), *request.start);
  if (moment.empty())
    db::refuse_setting("start", "must have a time of day, as in 2027-03-04 06:00:00");
  return moment.find(':') == std::string::npos ? moment + " 00:00:00" : moment;
}

// Fills, routes and stores the carts of one request.
class Batcher {
 public:
  Batcher(db::Operation& operation, const BatchRequest& request, const Load& limit,
          const Stopwatch& watch)
      : operation_(operation),
        request_(request),
        watch_(watch),
        floor_(operation.warehouse()),
        timing_(db::load_timing(operation.catalogue())),
        allocating_(operation, request.allocation),
        pool_(floor_, "optimal", {.seed = operation.seed()}, operation.threads()),
        settings_{.limit = limit,
                  .iterations = request.iterations,
                  .seed = operation.seed(),
                  .threads = operation.threads(),
                  .progress = operation.progress_only("Batching"),
                  .interrupted = [&] { return operation.cancelled(); }} {
    if (request.pickers) staff(*request.pickers);
    allocating_.hurry_when(
        [this] { return seconds_left() < hurry_below_ || operation_.cancelled(); });
    hurry_below_ = (1 - allocating_share) * request.seconds.value_or(0);
    loads_.emplace(operation, allocating_, request, limit, timing_);
    hurry_below_ = closing_share * request.seconds.value_or(0);
  }

  BatchResult run() try {
    BatchResult result{loads_->order_count(), allocating_.report_shortages()};
    if (loads_->orders().empty()) return result;
    std::vector<BatchTotal> totals = baselines();
    const bool rechoose = !request_.keep_bins && allocating_.allocator().can_rechoose();
    if (request_.seconds)
      settings_.seconds = std::max((seconds_left() - routing_seconds_) *
                                       (1 - closing_share - (rechoose ? cart_bins_share : 0)),
                                   1e-9);
    auto [batches, proven] = make_batches(floor_, loads_->orders(), settings_);
    if (rechoose && !operation_.cancelled())
      result.saved_by_cart_bins = loads_->choose_bins_for(batches);
    result.proven = proven && result.saved_by_cart_bins == 0;

    totals.insert(totals.begin() + 2, route("batched", batches));
    if (request_.pickers) schedule(batches, result);
    db::store_batches(operation_.catalogue(), batches, request_.pickers.has_value(), routes_,
                      loads_->totes(), totals);
    if (allocating_.by_class()) {
      const Tours tours = tours_of(loads_->orders(), batches);
      db::ClassCost cost(operation_);
      cost.add(tours.picks, tours.classes);
      result.class_cost = cost.saving();
    }
    return result;
  } catch (const Error& error) {
    const CartOrders& orders = loads_->orders();
    const auto largest = std::ranges::max_element(
        orders, {}, [](const CartOrder& order) { return order.picks.size(); });
    if (largest == orders.end()) throw;
    db::blame_large_order(operation_, error,
                          loads_->totes()[static_cast<std::size_t>(largest - orders.begin())].order,
                          largest->picks.size());
  }

  db::Allocating& allocating() { return allocating_; }

 private:
  double seconds_left() const { return request_.seconds.value_or(HUGE_VAL) - watch_.seconds(); }

  void staff(std::size_t pickers) {
    settings_.shift = {db::pickers_free_from(operation_.catalogue(), pickers), timing_.speed,
                       timing_.trip_seconds};
    if (const std::size_t orders = db::released_without_picker(operation_.catalogue(), pickers);
        orders > 0)
      operation_.warn({fmt::format("{} none of these pickers, so no time is kept for that work",
                                   counted(orders, "released order has", "released orders have"))});
  }

  // Gives the carts their exact lengths, and leaves their routes.
  BatchTotal route(const char* method, Batches& carts) {
    const Stopwatch watch;
    const Tours tours = tours_of(loads_->orders(), carts);
    routes_.resize(carts.size());
    pool_.route(
        tours.picks,
        [&](std::size_t i, Route& found) {
          if (tours.classes.empty()) order_stops_at_each_point(floor_, found);
          db::pack(found, routes_[i]);
          carts[i].length = found.distance;
        },
        tours.classes);
    routing_seconds_ = watch.seconds();
    return {method, carts.size(), total_length(carts)};
  }

  std::vector<BatchTotal> baselines() {
    const CartOrders& orders = loads_->orders();
    std::vector<std::size_t> sequence(orders.size());
    std::iota(sequence.begin(), sequence.end(), std::size_t{0});
    const auto filled = [&](const char* method, const Load& limit) {
      Batches carts = first_come_batches(orders, sequence, limit);
      return route(method, carts);
    };
    std::vector totals = {filled("one at a time", {}),
                          filled("first come first served", settings_.limit)};
    std::ranges::stable_sort(sequence, {}, [&](std::size_t order) { return orders[order].due; });
    if (std::isfinite(orders[sequence.front()].due))
      totals.push_back(filled("earliest due first", settings_.limit));
    return totals;
  }

  // The carts are numbered as they start.
  void schedule(Batches& batches, BatchResult& result) {
    const Score score =
        improve_schedule(batches, loads_->orders(), settings_.shift, schedule_tries);
    std::vector<std::pair<Batch, db::PackedRoute>> both;
    for (std::size_t i = 0; i < batches.size(); ++i)
      both.emplace_back(std::move(batches[i]), std::move(routes_[i]));
    std::ranges::sort(
        both, {}, [](const auto& cart) { return std::pair(cart.first.start, cart.first.picker); });
    for (std::size_t i = 0; i < batches.size(); ++i)
      std::tie(batches[i], routes_[i]) = std::move(both[i]);
    if (score.lateness == 0) return;

    settings_.interrupted = [this] { return operation_.cancelled() || seconds_left() < 0; };
    const Staffing enough = pickers_enough(floor_, loads_->orders(), batches, settings_);
    result.pickers_enough = enough.pickers;
    result.hopeless_orders = enough.hopeless;
  }

  db::Operation& operation_;
  const BatchRequest& request_;
  const Stopwatch& watch_;
  Warehouse floor_;
  Timing timing_;
  db::Allocating allocating_;
  RouterPool pool_;
  BatchSettings settings_;
  std::optional<db::Cartloads> loads_;
  std::vector<db::PackedRoute> routes_;
  double routing_seconds_ = 0;
  double hurry_below_ = 0;
};

void warn_of_late(db::Operation& operation, const BatchResult& result) {
  if (result.late.empty()) return;
  std::string advice;
  if (result.hopeless_orders > 0)
    advice = fmt::format("; {} late even if picked alone at the start",
                         counted(result.hopeless_orders, "is", "are"));
  if (result.pickers_enough && result.hopeless_orders < result.late.size())
    advice +=
        fmt::format("; {} would have been enough{}", counted(*result.pickers_enough, "picker"),
                    result.hopeless_orders > 0 ? " for the others" : "");
  operation.warn({fmt::format("{} late, as the view 'late_orders' lists{}",
                              counted(result.late.size(), "order is", "orders are"), advice)});
}

}  // namespace

BatchResult Database::batch(const BatchRequest& request, const Control& control) {
  const Stopwatch watch;
  const Load limit = checked_limit(request);
  const std::string start = checked_start(request);
  db::require_positive("seconds", request.seconds);
  db::require_within("iterations", request.iterations.value_or(0), 0, limits::count);
  db::check(request.allocation);

  db::Operation operation(*session_, "batch", control, true);
  db::Catalogue& catalogue = operation.catalogue();
  const db::RoutedOrders routed = db::load_open_routes(catalogue);
  db::remove_open_carts(catalogue);
  if (request.pickers) db::store_shift_start(catalogue, start);

  Batcher batcher(operation, request, limit, watch);
  BatchResult result = batcher.run();
  db::route_again(operation, batcher.allocating(), routed);
  if (operation.cancelled())
    operation.warn({"interrupted; the best batches found so far are stored"});
  result.batches = db::load_batch_summaries(catalogue);
  result.totals = db::load_batch_totals(catalogue);
  if (request.pickers) result.late = db::load_late_orders(catalogue);
  warn_of_late(operation, result);
  result.warnings = operation.commit();
  return result;
}

}  // namespace leafroute

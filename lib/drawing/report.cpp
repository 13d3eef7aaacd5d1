#include "drawing/report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drawing/html.hpp"
#include "drawing/markup.hpp"
#include "drawing/route_layer.hpp"
#include "drawing/svg.hpp"
#include "text/escape.hpp"
#include "text/table_text.hpp"
#include "text/wording.hpp"

namespace leafroute {
namespace {

constexpr std::size_t order_bytes = 2'800'000;
constexpr std::size_t batch_bytes = 700'000;

// The page's script works the hours out again when the reader changes the speed.
std::string hours(const ReportContent& content, double distance) {
  const double value = distance / content.speed / 3600;
  return fmt::format(R"(<span data-hours-of="{}">{}</span>)", distance,
                     grouped(value, value < 10 ? 2 : 1));
}

std::string length(const ReportContent& content, double distance) {
  return grouped(distance) + "&nbsp;" + markup(content.unit);
}

std::string saving(const ReportContent& content, double distance, double percent) {
  return fmt::format("<strong>{}</strong> and <strong>{} hours</strong> ({:.1f}%)",
                     length(content, distance), hours(content, distance), percent);
}

std::string routing_answer(const ReportContent& content, const Table& strategies) {
  if (strategies.rows.empty())
    return "<p class=\"answer\">No order has been routed on its own yet. Run <code>leafroute "
           "route</code>.</p>";
  for (std::size_t row = 0; row < strategies.rows.size(); ++row) {
    const std::string name = strategies.text(row, "strategy");
    if (name == "composite" || !is_number(strategies.at(row, "saved_percent"))) continue;
    return fmt::format(
        R"(<p class="answer">The shortest routes save {} against {}, the best of the rules compared.</p>)",
        saving(content, strategies.number(row, "saved_by_optimal"),
               strategies.number(row, "saved_percent")),
        name);
  }
  const double total = strategies.number(0, "total_distance");
  return fmt::format(
      R"(<p class="answer">The {} routes take <strong>{}</strong> and <strong>{} hours</strong>.</p>)"
      "<p>To see a saving here, route the orders with <code>--strategy "
      "optimal,s-shape,return</code>. "
      "Those rules need a built-in layout.</p>",
      strategies.text(0, "strategy"), length(content, total), hours(content, total));
}

std::string batching_answer(const ReportContent& content, const Table& totals) {
  if (totals.rows.empty()) return "";
  const auto against = [&](std::size_t row) {
    return saving(content, totals.number(row, "saved_by_batching"),
                  totals.number(row, "saved_percent"));
  };
  return fmt::format(
      R"(<p class="answer">Batching saves {} against one order at a time, and {} against carts filled as orders come.</p>)",
      against(0), against(1));
}

// Each way of working, with a bar for its mean walk and what the best way saves against it.
std::string comparison(const ReportContent& content, const Table& table, const char* name,
                       const char* distance, const char* bar, const char* saved) {
  double longest = 1e-9;
  for (std::size_t row = 0; row < table.rows.size(); ++row)
    longest = std::max(longest, table.number(row, bar));
  std::string rows;
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    const bool compared = is_number(table.at(row, saved));
    const std::string count = table.columns[1];
    rows += fill_page("comparison_row.html",
                      {{"name", markup(table.text(row, name))},
                       {"count", counted(static_cast<std::size_t>(table.number(row, count)),
                                         count.substr(0, count.size() - 1))},
                       {"width", fmt::format("{:.1f}", 100 * table.number(row, bar) / longest)},
                       {"best", compared ? "" : " best"},
                       {"length", length(content, table.number(row, distance))},
                       {"hours", hours(content, table.number(row, distance))},
                       {"saved", compared ? "; saved: " + saving(content, table.number(row, saved),
                                                                 table.number(row, "saved_percent"))
                                          : ""}});
  }
  return rows.empty() ? "" : R"(<ul class="bars">)" + rows + "</ul>";
}

std::string trip_json(const FloorMap& map, const Trip& trip) {
  const Table picks = trip.table(trip.picks);
  std::vector<std::string> rows;
  for (const Values& row : picks.rows) {
    std::vector<std::string> cells(row.size());
    std::ranges::transform(row, cells.begin(), [](const Value& value) {
      return json_string(printable(exact_text(value)));
    });
    rows.push_back(fmt::format("[{}]", fmt::join(cells, ",")));
  }
  return fmt::format(
      R"({{"strategy":{},"distance":{},"stops":{},"proven":{},"short":{},"layer":{},"picks":[{}]}})",
      json_string(trip.strategy), trip.route.distance, trip.route.stops.size(),
      trip.route.proven_optimal, trip.shortages.size(),
      json_string(route_layer(map, trip.route, trip.totes_by_stop())), fmt::join(rows, ","));
}

// Thins the entries evenly until they fit.
std::vector<std::string> drawn_entries(const FloorMap& map,
                                       const std::vector<std::vector<Trip>>& entries,
                                       std::size_t budget) {
  std::vector<std::string> all;
  for (const std::vector<Trip>& trips : entries) {
    std::vector<std::string> parts(trips.size());
    std::ranges::transform(trips, parts.begin(),
                           [&](const Trip& trip) { return trip_json(map, trip); });
    all.push_back(fmt::format(R"({{"title":{},"trips":[{}]}})",
                              json_string(printable(trips.front().title())),
                              fmt::join(parts, ",")));
  }
  for (std::size_t count = all.size();; --count) {
    std::vector<std::string> kept(count);
    std::size_t bytes = 0;
    for (std::size_t i = 0; i < count; ++i) bytes += (kept[i] = all[i * all.size() / count]).size();
    if (bytes <= budget) return kept;
  }
}

std::string selection(std::size_t drawn, double of, std::string_view noun, std::string_view plural,
                      bool chosen) {
  const std::string all = counted(static_cast<std::size_t>(of), noun, plural);
  if (of == 0) return "";
  if (static_cast<double>(drawn) == of) return fmt::format("The map can show all {}. ", all);
  return fmt::format("The map can show {} of the {}, {}; the totals cover them all. ", drawn, all,
                     chosen ? "chosen by name" : "spread evenly from the first on");
}

}  // namespace

std::string report_page(const Warehouse& warehouse, const ReportContent& content) {
  const Table info = content.summary("info");
  const Table strategies = content.summary("strategies");
  const Table batching = content.summary("batch_totals");
  const FloorMap map(warehouse, {1040, 820});
  const auto orders = drawn_entries(map, content.orders, order_bytes);
  const auto batches = drawn_entries(map, content.batches, batch_bytes);
  const auto count = [&](const char* column, std::string_view noun) {
    return counted(static_cast<std::size_t>(info.number(0, column)), noun);
  };
  return fill_page(
      "report.html",
      {{"name", markup(content.name)},
       {"style", page_file("common.css") + page_file("report.css")},
       {"script", page_file("report.js")},
       {"facts", fmt::format("{} layout, {}, {} with {}", markup(info.text(0, "layout")),
                             count("locations", "location"), count("orders", "order"),
                             count("order_lines", "line"))},
       {"answer",
        routing_answer(content, strategies) +
            comparison(content, strategies, "strategy", "total_distance", "mean_distance",
                       "saved_by_optimal") +
            batching_answer(content, batching) +
            comparison(content, batching, "method", "distance", "distance", "saved_by_batching")},
       {"speed", fmt::format("{}", content.speed)},
       {"unit", markup(content.unit)},
       {"selection",
        selection(orders.size(), info.number(0, "routed_orders"), "routed order", "",
                  content.orders_chosen) +
            selection(batches.size(), info.number(0, "batches"), "batch", "batches", false)},
       {"map", svg::open(map.size(), "Map of the warehouse") + map.floor() + R"(<g id="layer">)" +
                   route_layer(map, {}) + "</g></svg>"},
       {"findings", report_findings(content)},
       {"data", fmt::format(R"({{"orders":[{}],"batches":[{}]}})", fmt::join(orders, ","),
                            fmt::join(batches, ","))}});
}

}  // namespace leafroute

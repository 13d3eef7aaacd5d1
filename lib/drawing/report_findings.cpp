#include <fmt/core.h>

#include <algorithm>
#include <leafroute/router.hpp>
#include <map>

#include "drawing/html.hpp"
#include "drawing/line_chart.hpp"
#include "drawing/report.hpp"

namespace leafroute {
namespace {

constexpr std::size_t rows_shown = 50;
constexpr std::size_t most_samples = 600;

std::string section(std::string_view title, std::string_view lead, const std::string& body) {
  return body.empty()
             ? ""
             : fmt::format("<section><h2>{}</h2><p>{}</p>{}</section>\n", title, lead, body);
}

std::string side_by_side(const std::string& charts) {
  return charts.empty() ? "" : R"(<div class="charts">)" + charts + "</div>";
}

// One series for each value of the column `by`, in the order in which they first come.
std::vector<Series> series_of(const Table& table, const char* by, const char* x, const char* y) {
  const bool has_spread = std::ranges::count(table.columns, "ci95") > 0;
  std::vector<Series> all;
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    const std::string name = table.text(row, by);
    auto series = std::ranges::find(all, name, &Series::name);
    if (series == all.end()) series = all.insert(series, {name});
    series->samples.push_back(
        {table.number(row, x), table.number(row, y), has_spread ? table.number(row, "ci95") : 0});
  }
  for (Series& series : all) {
    std::size_t index = 0;
    const std::size_t stride = series.samples.size() / most_samples + 1;
    std::erase_if(series.samples,
                  [&](const Series::Sample& /*sample*/) { return index++ % stride != 0; });
  }
  return all;
}

std::string curve_chart(const ReportContent& content, const char* summary, const char* title) {
  std::vector<Series> series =
      series_of(content.summary(summary), "strategy", "picks", "mean_distance");
  const std::vector<std::string> names = strategy_names();
  std::ranges::sort(series, {},
                    [&](const Series& one) { return std::ranges::find(names, one.name); });
  return chart_figure(
      {title, "Stops in the order", "Mean distance (" + content.unit + ")", std::move(series)});
}

std::string convergence_chart(const ReportContent& content, const char* summary,
                              const char* title) {
  return chart_figure({title, "Iteration", "Best distance (" + content.unit + ")",
                       series_of(content.summary(summary), "name", "iteration", "distance")});
}

// Layouts differ by a few percent while order sizes differ many times over, so each is shown
// against the first layout.
std::string layout_charts(const ReportContent& content) {
  const Table all = content.summary("layouts");
  std::string charts;
  for (const std::string policy : {"random", "abc"}) {
    Table part{all.columns};
    for (std::size_t row = 0; row < all.rows.size(); ++row) {
      if (all.text(row, "storage_policy") == policy &&
          all.text(row, "strategy") == all.text(0, "strategy"))
        part.rows.push_back(all.rows[row]);
    }
    std::vector<Series> series = series_of(part, "layout", "picks", "mean_distance");
    if (series.empty()) continue;
    const auto rectangular = std::ranges::find(series, "rectangular", &Series::name);
    const Series base = rectangular == series.end() ? series.front() : *rectangular;
    for (Series& one : series) {
      one.samples.resize(std::min(one.samples.size(), base.samples.size()));
      for (std::size_t i = 0; i < one.samples.size(); ++i) {
        auto& sample = one.samples[i];
        sample = {sample.x, 100 * sample.y / base.samples[i].y,
                  100 * sample.spread / base.samples[i].y};
      }
    }
    std::erase_if(series, [](const Series& one) { return one.samples.empty(); });
    charts +=
        chart_figure({fmt::format("{} routes, {} storage", all.text(0, "strategy"),
                                  policy == "abc" ? "ABC" : policy),
                      "Stops in the order", "Mean distance, % of " + base.name, std::move(series)});
  }
  return side_by_side(charts);
}

}  // namespace

std::string report_findings(const ReportContent& content) {
  const auto table = [&](const char* summary, const char* caption) {
    return html_table(content.summary(summary), caption, rows_shown);
  };
  const std::string shortages = table("shortages", "Short SKUs, by the number of orders");
  std::string out =
      shortages.empty()
          ? "<section><h2>Shortages</h2><p>No allocated order is short of anything.</p></section>\n"
          : section("Shortages",
                    "These could not be given to their orders. The rest of each order is routed.",
                    shortages);
  out += section("Distance by order size",
                 "Where curves are shaded, the band is the 95% confidence interval of the mean.",
                 side_by_side(curve_chart(content, "own_curve", "The stored orders") +
                              curve_chart(content, "curve", "Random orders")));
  out += section(
      "Layouts on this floor",
      "Lower is shorter. A lead is clear when it exceeds its 95% confidence interval.",
      layout_charts(content) + table("layout_winners", "The shortest layout at each order size"));
  out += section(
      "The paper's orders",
      "The paper's composite distances are shorter than the shortest tours that exist in its "
      "warehouse.",
      table("single_orders",
            "Measured, with the published figures of Zhou et al. (2022) in the last two columns"));
  out += section(
      "Convergence of the cuckoo search", "The best composite tour found by each iteration.",
      side_by_side(convergence_chart(content, "plain_convergence",
                                     "The paper's four orders, without local search") +
                   convergence_chart(content, "convergence", "The same, polished by local search") +
                   convergence_chart(content, "own_convergence", "Stored orders")));
  out += section(
      "Equation checks",
      "The largest difference between each equation of the paper and its walk on the graph.",
      table("equations_side_by_side", "By equation") +
          table("areas", "The composite distance against the shortest path"));
  return out + section("Storage loss",
                       "What the leaf gives up against straight aisles with no cross aisle. The "
                       "rate is a fraction.",
                       table("storage_loss", "By aisle and shelf width"));
}

}  // namespace leafroute

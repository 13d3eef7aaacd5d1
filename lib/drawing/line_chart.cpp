#include "drawing/line_chart.hpp"

#include <array>

#include "drawing/floor_map.hpp"
#include "drawing/markup.hpp"
#include "drawing/svg.hpp"
#include "text/wording.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute {
namespace {

constexpr Point chart_size{420, 300};
constexpr Point plot_origin{68, 252};
constexpr Point plot_size{334, 240};

std::string_view colour_of(std::size_t series) {
  constexpr std::array<std::string_view, 7> colours = {
      svg::blue, "#e69f00", svg::green, svg::vermilion, "#cc79a7", "#56b4e9", "#000"};
  return colours[series % colours.size()];
}

std::string stroke_of(std::size_t series) {
  constexpr std::array<std::string_view, 6> dashes = {"none",     "7 4", "2 3",
                                                      "10 3 2 3", "4 2", "12 5"};
  return fmt::format(R"(fill="none" stroke="{}" stroke-width="2" stroke-dasharray="{}")",
                     colour_of(series), dashes[series % dashes.size()]);
}

struct Axis {
  Axis(double least, double most, double smallest_step)
      : step(round_step(std::max((most - least) / 6, smallest_step))),
        low(std::floor(least / step) * step),
        ticks(std::max(static_cast<int>(std::ceil((most - low) / step)), 1)) {}

  double value(int tick) const { return low + tick * step; }
  double share(double at) const { return (at - low) / (ticks * step); }
  std::string label(int tick) const {
    return step >= 1 ? grouped(value(tick)) : fmt::format("{:g}", value(tick));
  }

  double step;
  double low;
  int ticks;
};

class Plot {
 public:
  explicit Plot(const Box& data) : x_(0, data.high.x, 1), y_(data.low.y, data.high.y, 1e-3) {}

  std::string axes(const LineChart& chart) const {
    std::string grid;
    std::string labels;
    for (int tick = 0; tick <= y_.ticks; ++tick) {
      const Point left = pixel(x_.low, y_.value(tick));
      grid += svg::through(std::array{left, left + Point{plot_size.x, 0}});
      labels += svg::text(left - Point{6, 0}, y_.label(tick), 12, "end");
    }
    for (int tick = 0; tick <= x_.ticks; ++tick) {
      const Point foot = pixel(x_.value(tick), y_.low);
      grid += svg::through(std::array{foot, foot + Point{0, 4}});
      labels += svg::text(foot + Point{0, 14}, x_.label(tick), 12, "middle");
    }
    return fmt::format(R"(<path d="{}" fill="none" stroke="#d5dae1"/>{}{}{})", grid, labels,
                       svg::text({plot_origin.x + plot_size.x / 2, chart_size.y - 12},
                                 chart.x_label, 13, "middle"),
                       svg::text({plot_size.y / 2 - plot_origin.y, 9}, chart.y_label, 13, "middle",
                                 "transform=\"rotate(-90)\""));
  }

  std::string curve(const Series& series, std::size_t index) const {
    std::vector<Point> line;
    std::vector<Point> band;
    std::string dots;
    for (const auto& [x, y, spread] : series.samples) {
      line.push_back(pixel(x, y));
      band.insert(band.begin() + std::ssize(band) / 2,
                  {pixel(x, y + spread), pixel(x, y - spread)});
      if (series.samples.size() <= 12) {
        dots += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="2.6" fill="{}"/>)", line.back().x,
                            line.back().y, colour_of(index));
      }
    }
    const std::string shade = series.samples.back().spread > 0
                                  ? fmt::format(R"(<path d="{}Z" fill="{}" opacity="0.16"/>)",
                                                svg::through(band), colour_of(index))
                                  : "";
    return fmt::format(R"({}<path d="{}" {}/>{})", shade, svg::through(line), stroke_of(index),
                       dots);
  }

 private:
  Point pixel(double x, double y) const {
    return plot_origin + Point{x_.share(x) * plot_size.x, -y_.share(y) * plot_size.y};
  }

  Axis x_;
  Axis y_;
};

}  // namespace

std::string chart_figure(const LineChart& chart) {
  if (chart.series.empty()) return "";
  Box data;
  for (const Series& series : chart.series) {
    for (const auto& [x, y, spread] : series.samples) {
      data.add({x, std::max(y - spread, std::min(y, 0.0))});
      data.add({x, y + spread});
    }
  }
  const Plot plot(data);
  std::string picture = svg::open(chart_size, chart.title) + plot.axes(chart);
  std::string legend;
  for (std::size_t i = 0; i < chart.series.size(); ++i) {
    picture += plot.curve(chart.series[i], i);
    legend += fmt::format(
        R"(<li><svg width="30" height="8" aria-hidden="true"><path d="M0 4h30" {}/></svg> {}</li>)",
        stroke_of(i), markup(chart.series[i].name));
  }
  return fmt::format(
      R"(<figure class="chart"><figcaption>{}</figcaption>{}</svg><ul class="legend">{}</ul></figure>)",
      markup(chart.title), picture, legend);
}

}  // namespace leafroute

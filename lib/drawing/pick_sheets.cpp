#include "drawing/pick_sheets.hpp"

#include "drawing/html.hpp"
#include "drawing/markup.hpp"
#include "drawing/route_layer.hpp"
#include "drawing/svg.hpp"

namespace leafroute {

PickSheets::PickSheets(const Warehouse& warehouse) : map_(warehouse, {660, 400}) {}

void PickSheets::add(const Trip& trip) {
  Table picks = trip.table(trip.picks);
  picks.columns[1] = "bin";
  picks.columns.emplace_back("done");
  for (Values& row : picks.rows) row.emplace_back();
  const Table shortages = trip.table(trip.shortages).without({"step", "lot"});
  const std::string picture = svg::open(map_.size(), "The walk of " + trip.title()) +
                              R"(<use href="#floor"/>)" + route_layer(map_, trip.route) + "</svg>";
  sheets_ +=
      fill_page("sheet.html", {{"title", markup(trip.title())},
                               {"caption", markup(trip.caption())},
                               {"map", picture},
                               {"picks", html_table(picks, "Pick in this order")},
                               {"shortages", html_table(shortages, "Short: not to be picked")}});
}

std::string PickSheets::document() const {
  return fill_page("picklist.html", {{"style", page_file("common.css") + page_file("picklist.css")},
                                     {"floor", map_.floor()},
                                     {"sheets", sheets_}});
}

}  // namespace leafroute

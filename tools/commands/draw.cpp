#include "cli/document.hpp"
#include "commands/shared.hpp"

namespace leafroute::cli {
namespace {

void run_draw(const Arguments& arguments) {
  const DrawRequest request{arguments.text_if_given("--order"), arguments.list("--strategy"),
                            arguments.count_if_given("--batch"), arguments.has("--heatmap")};
  const std::string picture = open_database(arguments).draw(request);
  write_document(arguments.text("--output"), picture);
}

}  // namespace

Command draw_command() {
  const Options own = {{"--output",
                        "FILE",
                        "The SVG file; - is standard output",
                        "",
                        Option::Times::required,
                        {},
                        "-o"},
                       {"--order", "ORDER", "Show this order's walk"},
                       {"--batch", "N", "Show this batch's walk"},
                       {"--heatmap", "", "Shade the bins by how often they are picked"}};
  return {"draw",
          "Draw the warehouse, a route or a heat map as SVG",
          "The map is to scale. A walk keeps to the right, so an aisle that is walked twice shows "
          "both passes.",
          "leafroute draw site.db --order SO-1001 --strategy optimal,s-shape -o route.svg",
          database_option() + own + strategy_option("Set these stored routes side by side", ""),
          run_draw};
}

}  // namespace leafroute::cli

#include "cli/document.hpp"
#include "commands/shared.hpp"

namespace leafroute::cli {
namespace {

void run_report(const Arguments& arguments) {
  const ReportRequest request{arguments.number_if_given("--speed"), arguments.text("--unit"),
                              arguments.all("--order")};
  const std::string page = open_database(arguments).report(request);
  write_document(arguments.text("--output"), page);
}

}  // namespace

Command report_command() {
  const Options own = {
      {"--output",
       "FILE",
       "The HTML file; - is standard output",
       "",
       Option::Times::required,
       {},
       "-o"},
      {"--speed", "X",
       "Walking speed, in units of length a second, unless 'leafroute set' has stored another",
       shown(Timing().speed)},
      {"--unit", "NAME", "What to call the unit of length", ReportRequest().unit},
      {"--order", "ORDER", "Draw this order, in place of an even selection", "",
       Option::Times::repeated}};
  return {"report",
          "Write one HTML page with the savings, maps and charts",
          "It shows what the database holds, so route the orders by the strategies to compare "
          "first. The page opens offline, "
          "sums up every order, and draws up to 100 orders and 40 batches.",
          "leafroute report site.db --speed 0.8 -o report.html",
          database_option() + own,
          run_report};
}

}  // namespace leafroute::cli

#include <fmt/format.h>
#include "commands/shared.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

void run_mark(const Arguments& arguments) {
  const std::string state = arguments.text("STATE");
  MarkRequest request{arguments.all("BIN"), arguments.choice("STATE") == 1};
  if (state == "closed" || state == "open") request.closed = state == "closed";
  const MarkResult result = open_database(arguments).mark(request);
  Output(arguments).say(request.closed
                            ? fmt::format("Marked {} of aisle as {}. Pickers cannot reach {}.",
                                          counted(result.stretches, "stretch", "stretches"), state,
                                          counted(result.cut_off, "bin"))
                            : fmt::format("Marked {} as {}.", counted(result.bins, "bin"),
                                          request.pickable ? "pickable" : "not pickable"));
}

}  // namespace

Command mark_command() {
  using enum Option::Times;
  const Options own = {{"STATE",
                        "",
                        "What the bins, or the stretches of aisle that they are on, are to be",
                        "",
                        required,
                        {"not-pickable", "pickable", "closed", "open"}},
                       {"BIN", "", "A code, or a pattern with * and ?", "", repeated}};
  return {"mark",
          "Keep pickers out of some bins or aisles, or let them in again",
          "For damaged goods, returns or stock in transit. Marks outlast a new inventory. A change "
          "has the open orders that it concerns planned again.",
          "leafroute mark site.db not-pickable 'L-*' A-01-03",
          database_option() + own + wait_option(),
          run_mark};
}

}  // namespace leafroute::cli

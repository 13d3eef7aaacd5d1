#include <fmt/format.h>

#include "cli/document.hpp"
#include "commands/shared.hpp"
#include "drawing/slot_pages.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

constexpr std::size_t moves_shown = 10;

void print_for_people(const SlotResult& result, bool applying, const Output& output) {
  if (result.reused) output.say("This is the stored proposal.");
  output.say(slot_verdict(result));
  if (!result.walks.empty()) output.table(comparison_rows(result.walks, "placement"));
  if (!result.walks.empty() && result.walks[1].saved_percent < 0)
    output.say("Fastest-nearest is shown with no limit on its moves.");
  if (result.moves.empty()) return;
  if (applying && result.applied > 0) {
    output.say(fmt::format("The stock has been moved by {} of {}.",
                           grouped(static_cast<double>(result.applied)),
                           counted(result.moves.back().step, "step")));
    return;
  }
  Table first = move_rows(result.moves);
  first.rows.resize(std::min(first.rows.size(), moves_shown));
  output.aside("The first moves, of those in the view 'slot_moves':", first);
  if (result.applied == 0) output.say("Nothing has been moved; --apply does that.");
}

void run_slot(const Arguments& arguments) {
  const SlotRequest request{.moves = arguments.count_if_given("--moves"),
                            .seconds = arguments.number_if_given("--seconds"),
                            .half_life = arguments.number_if_given("--half-life"),
                            .pins = arguments.all("--pin"),
                            .reuse = arguments.has("--sheet"),
                            .apply = arguments.has("--apply"),
                            .through = arguments.count_if_given("--through")};
  const Output output(arguments);
  if (request.apply && request.reuse)
    throw UsageError("a sheet lists the moves still to be made, so print it before --apply");
  Database database = open_database(arguments);
  const SlotResult result = database.slot(request, interruptible(control_of(arguments)));
  if (request.reuse) write_document(arguments.text("--sheet"), database.move_sheet());
  if (arguments.text_if_given("--sheet") == "-") return;
  if (output.for_people()) {
    print_for_people(result, request.apply, output);
  } else {
    output.table(move_rows(result.moves));
  }
}

}  // namespace

Command slot_command() {
  const Options own = {
      {"--moves", "N", "The most relocations (default: as many as gain)"},
      {"--seconds", "T", "Take about this long in all; the result then varies from run to run"},
      {"--half-life", "DAYS",
       "An order this old counts half; 0 weighs all alike (default: half the orders' span)"},
      {"--pin", "SKU", "Leave this SKU where it is; * and ? match several", "",
       Option::Times::repeated},
      {"--sheet", "FILE", "Write the moves as an HTML sheet to print"},
      {"--apply", "", "Move the stock"},
      {"--through", "STEP", "Apply only the steps up to this one"}};
  return {
      "slot",
      "Propose which SKUs to move, and say what it saves",
      "It learns from all orders, finished and open. --sheet and --apply take the stored proposal, "
      "unless other settings ask for a new search. --csv and --json list the moves. Ctrl-C ends "
      "the search and stores the best found.",
      "leafroute slot shop.db --moves 200",
      database_option() + own + search_options() + format_options() + wait_option(),
      run_slot};
}

}  // namespace leafroute::cli

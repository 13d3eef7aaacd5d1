#include "base/fail.hpp"
#include "commands/shared.hpp"
#include "text/escape.hpp"
#include "text/unicode.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

void run_mark(const Arguments& arguments) {
  const bool pickable = arguments.choice("STATE") == 1;
  if (!arguments.has("BIN")) throw UsageError("name at least one bin or pattern");
  db::Catalogue catalogue = open_to_write(arguments);
  std::size_t marked = 0;
  for (const std::string& pattern : arguments.all("BIN")) {
    const std::size_t matches = db::mark_bins(catalogue, to_nfc(pattern), pickable);
    if (matches == 0) fail("no bin matches {}; nothing was changed", cited(pattern));
    marked += matches;
  }
  catalogue.commit();
  Output(arguments).say(fmt::format("Marked {} as {}.", counted(marked, "bin"),
                                    pickable ? "pickable" : "not pickable"));
}

}  // namespace

Command mark_command() {
  using enum Option::Times;
  const Options own = {
      {"STATE", "", "What the bins are to be", "", required, {"not-pickable", "pickable"}},
      {"BIN", "", "A code, or a pattern with * and ?", "", repeated}};
  return {"mark",
          "Keep pickers out of some bins, or let them in again",
          "For damaged goods, returns or stock in transit. Marks outlast a new inventory. A change "
          "removes the allocations and routes.",
          "leafroute mark site.db not-pickable 'L-*' A-01-03",
          database_option() + own + wait_option(),
          run_mark};
}

}  // namespace leafroute::cli

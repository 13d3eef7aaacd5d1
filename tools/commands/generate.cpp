#include "base/limits.hpp"
#include "commands/shared.hpp"
#include "db/storage/order_store.hpp"
#include "experiments/demand.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

void run_generate(const Arguments& arguments) {
  const std::size_t orders = arguments.whole("--orders", 1);
  const std::vector<std::string> range = split(arguments.text("--picks"), '-');
  if (range.size() > 2) throw UsageError("--picks must be a number, or a range such as 1-5");
  const std::size_t least = parse_whole("--picks", range.front(), 1, limits::order_lines);
  const std::size_t most = parse_whole("--picks", range.back(), least, limits::order_lines);
  const auto policy = to_id<StoragePolicy>(arguments.choice("--storage"));

  db::Catalogue catalogue = open_to_write(arguments);
  Demand demand(db::load_warehouse(catalogue), policy);
  Random random(seed_of(arguments));
  const std::string prefix = arguments.text("--prefix");
  const std::size_t first = db::last_order_number(catalogue, prefix) + 1;
  const auto ref = [&](std::size_t index) { return fmt::format("{}{:06}", prefix, first + index); };
  const Progress progress = progress_line("Generating");
  db::OrderWriter writer(catalogue);
  for (std::size_t i = 0; i < orders; ++i) {
    Lines lines;
    for (const LocationId pick : demand.order(random.between(least, most), random))
      lines.push_back({.location = pick});
    writer.add(ref(i), lines);
    progress(i, orders);
  }
  writer.finish();
  catalogue.commit();
  Output(arguments).say(fmt::format("Generated {}, from {} to {}.", counted(orders, "order"),
                                    ref(0), ref(orders - 1)));
}

}  // namespace

Command generate_command() {
  using enum Option::Times;
  const Options own = {
      {"--orders", "N", "How many orders", "", required},
      {"--picks", "K", "Distinct locations in each, or a range such as 1-5", "", required},
      {"--storage",
       "POLICY",
       "Where picks lie",
       "random",
       optional,
       {storage_policy_names.begin(), storage_policy_names.end()}},
      {"--prefix", "TEXT", "What the orders' references start with", "gen-"}};
  return {"generate",
          "Add random orders",
          "They name locations, so they need no inventory. Their numbers go on from the last "
          "generated order. Under abc, the "
          "nearest fifth of the locations gets 80% of the picks.",
          "leafroute generate site.db --orders 1000 --picks 20 --seed 7",
          database_option() + own + seed_option() + wait_option(),
          run_generate};
}

}  // namespace leafroute::cli

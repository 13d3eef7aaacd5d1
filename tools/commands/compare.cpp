#include <set>

#include "base/fail.hpp"
#include "commands/shared.hpp"
#include "db/storage/experiment_store.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

template <class Number>
std::vector<Number> distinct_numbers(const Arguments& arguments, const std::string& name,
                                     std::size_t most) {
  std::set<Number> numbers;
  for (const std::string& item : arguments.list(name))
    numbers.insert(static_cast<Number>(parse_whole(name, item, 1, most)));
  return {numbers.begin(), numbers.end()};
}

// One row a layout and strategy, and one column an order size.
Table side_by_side(const LayoutComparison& comparison, StoragePolicy policy,
                   const CurveSettings& settings) {
  Table table{{"strategy", "layout", "locations"}};
  for (const std::size_t size : settings.sizes) table.columns.push_back(counted(size, "pick"));
  for (const std::string& strategy : settings.strategies) {
    for (const LayoutCurves& curves : comparison.curves) {
      Values row{strategy, curves.layout, static_cast<std::int64_t>(curves.locations)};
      for (const CurvePoint& point : curves.points) {
        if (point.strategy == strategy)
          row.emplace_back(fmt::format("{:.0f} ± {:.0f}", point.mean, point.ci95));
      }
      if (curves.policy != policy || row.size() == 3) continue;
      row.resize(table.columns.size());
      table.rows.push_back(std::move(row));
    }
  }
  return table;
}

// One sentence for each run of order sizes that one layout wins.
void say_winners(const Output& output, const Table& winners) {
  for (std::size_t first = 0, last = 0; first < winners.rows.size(); first = ++last) {
    const auto same = [&](std::size_t row, const char* column) {
      return winners.text(row, column) == winners.text(first, column);
    };
    while (last + 1 < winners.rows.size() && same(last + 1, "winner") &&
           same(last + 1, "storage_policy") && same(last + 1, "clear"))
      ++last;
    const double lost = winners.number(first, "locations_lost");
    const std::string cost =
        lost == 0 ? "it also holds the most locations"
                  : fmt::format("it costs {} locations ({:.1f}%)", grouped(lost),
                                100 * lost / (lost + winners.number(first, "locations")));
    const std::string sizes =
        counted(static_cast<std::size_t>(winners.number(last, "picks")), "pick");
    output.say(fmt::format(
        "Under {} storage, {} wins at {}{}{}; {}.", winners.text(first, "storage_policy"),
        winners.text(first, "winner"), first == last ? "" : winners.text(first, "picks") + " to ",
        sizes, winners.text(first, "clear") == "yes" ? "" : ", though not clearly", cost));
  }
}

void run_compare(const Arguments& arguments) {
  const CurveSettings settings{distinct_numbers<std::size_t>(arguments, "--picks", 1000),
                               strategies_of(arguments),
                               arguments.whole("--orders", 2, 100'000),
                               seed_of(arguments),
                               threads_of(arguments),
                               progress_line("Comparing"),
                               composite_orders_of(arguments)};
  const std::vector<int> cross_aisles = distinct_numbers<int>(arguments, "--cross-aisles", 100);
  db::Catalogue catalogue = open_to_write(arguments);
  const Dimensions floor = db::load_layout(catalogue).dimensions;
  const LayoutComparison comparison = compare_layouts(floor, cross_aisles, settings);
  for (const std::string& reason : comparison.left_out) warn("left out " + reason);
  if (comparison.curves.empty()) fail("no built-in layout fits this floor");
  db::store_comparison(catalogue, comparison);
  catalogue.commit();

  const Output output(arguments);
  output.say(
      fmt::format("The mean walk of {} orders, with its 95% interval, on a floor of {:g} by {:g}.",
                  settings.orders, 2 * floor.half_length, floor.depth));
  if (!output.for_people()) output.table(db::summary(catalogue, "layouts"));
  output.aside("Random storage:", side_by_side(comparison, StoragePolicy::random, settings));
  output.aside("Class-based (abc) storage:",
               side_by_side(comparison, StoragePolicy::abc, settings));
  const Table winners = db::summary(catalogue, "layout_winners");
  output.aside("The shortest at each size; a lead that is not clear may be chance:", winners);
  output.say("");
  say_winners(output, winners);
}

}  // namespace

Command compare_command() {
  const Options own = {
      {"--picks", "LIST", "Order sizes, with commas", "1,2,5,10,20,50"},
      {"--orders", "N", "Random orders at each size", "2000"},
      {"--cross-aisles", "LIST", "Of the rectangular layouts; rectangular-3 has three", "2,3"}};
  return {"compare",
          "Set the built-in layouts side by side on this floor",
          "Each layout gets this database's floor size and widths, and random orders under random "
          "and class-based (abc) storage. "
          "The results go to layout_results.",
          "leafroute compare site.db --picks 1,5,20",
          database_option() + own +
              strategy_option("With commas", "optimal,s-shape,return,midpoint,largest-gap") +
              composite_orders_option() + search_options() + format_options() + wait_option(),
          run_compare};
}

}  // namespace leafroute::cli

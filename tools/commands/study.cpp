#include <numeric>

#include "commands/shared.hpp"
#include "db/storage/experiment_store.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

// One row an order size, thinned to what fits a screen.
Table curve_in_brief(const std::vector<CurvePoint>& curve) {
  Table table{{"picks"}};
  for (const CurvePoint& point : curve) {
    if (point.picks > 10 && point.picks % 10 != 0) continue;
    if (point.picks == 1) table.columns.push_back(point.strategy);
    if (point.strategy == curve.front().strategy)
      table.rows.push_back({static_cast<std::int64_t>(point.picks)});
    table.rows.back().emplace_back(fmt::format("{:.0f} ± {:.0f}", point.mean, point.ci95));
  }
  return table;
}

void run_the_study(const Arguments& arguments) {
  CurveSettings settings{.sizes = std::vector<std::size_t>(arguments.whole("--max-picks", 1, 1000)),
                         .orders = arguments.whole("--orders", 2, 100'000),
                         .seed = seed_of(arguments),
                         .threads = threads_of(arguments),
                         .progress = progress_line("Studying"),
                         .composite_orders = composite_orders_of(arguments)};
  std::iota(settings.sizes.begin(), settings.sizes.end(), std::size_t{1});
  db::Catalogue catalogue = open_to_write(arguments);
  const Study study =
      run_study(db::load_warehouse(catalogue), db::load_published_orders(catalogue), settings);
  db::store_study(catalogue, study);
  catalogue.commit();

  const Output output(arguments);
  if (output.for_people()) {
    output.say(
        "Columns that start with paper_ are the figures published by Zhou et al. (2022); all "
        "others are computed.");
  } else {
    output.table(db::summary(catalogue, "curve"));
  }
  output.aside(
      "Table 9. The four published orders in the paper's warehouse, with savings in percent:",
      db::summary(catalogue, "single_orders"));
  output.aside("Figures 5 to 8. The cuckoo search's best distance, by iteration:",
               db::summary(catalogue, "convergence_in_brief"));
  output.aside("Table 10. Ten random orders of each size:", db::summary(catalogue, "ten_orders"));
  output.aside("Table 11. Those orders by their saving:", db::summary(catalogue, "savings"));
  output.aside(fmt::format("Figure 9. The mean of {} random orders, with its 95% interval:",
                           settings.orders),
               curve_in_brief(study.curve));
  const auto picks = crossover(study.curve, "s-shape", "return");
  output.say(picks ? fmt::format("\nS-shape overtakes return at {}. The paper finds this past 7.",
                                 counted(*picks, "pick"))
                   : "\nS-shape does not overtake return in this warehouse and range.");
}

}  // namespace

Command study_command() {
  const Options own = {{"--orders", "N", "Random orders at each size of Figure 9", "2000"},
                       {"--max-picks", "K", "The largest size of Figure 9", "50"}};
  return {"study",
          "Rerun the paper's routing experiments",
          "The four published orders are routed in the paper's own warehouse, and the random ones "
          "in this database's. Your orders "
          "are left alone. The results go to strategy_curve and the views whose names start with "
          "study.",
          "leafroute study leaf.db --seed 3",
          database_option() + own + composite_orders_option() + search_options() +
              format_options() + wait_option(),
          run_the_study};
}

}  // namespace leafroute::cli

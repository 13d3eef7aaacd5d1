#include <set>

#include "base/fail.hpp"
#include "db/operations/sampling.hpp"
#include "db/storage/experiment_store.hpp"
#include "db/storage/findings_store.hpp"
#include "db/storage/warehouse_store.hpp"
#include "routing/solver.hpp"

namespace leafroute {
namespace {

constexpr std::size_t most_cross_aisles = 100;

template <class Number>
std::vector<Number> checked_set(const std::string& name, const std::vector<std::size_t>& numbers,
                                std::size_t most) {
  if (numbers.empty()) db::refuse_setting(name, "must have at least one number");
  std::set<Number> distinct;
  for (const std::size_t number : numbers) {
    db::require_within(name, number, 1, most);
    distinct.insert(static_cast<Number>(number));
  }
  return {distinct.begin(), distinct.end()};
}

}  // namespace

CompareResult Database::compare(const CompareRequest& request, const Control& control) {
  const auto sizes = checked_set<std::size_t>("picks", request.picks, db::largest_sampled_order);
  const auto cross_aisles =
      checked_set<int>("cross-aisles", request.cross_aisles, most_cross_aisles);
  std::vector<std::string> strategies = db::checked_strategies(request.strategies);
  if (std::erase(strategies, fixed_sequence) > 0 && !db::names_all(request.strategies))
    db::refuse_setting("strategy",
                       "cannot be fixed-sequence, since a sequence belongs to one floor");
  db::check(request.sampling);

  db::Operation operation(*session_, "compare", control, true);
  CurveSettings settings = db::curve_settings(request.sampling, operation, "Comparing");
  settings.sizes = sizes;
  settings.strategies = strategies;
  const Dimensions floor = db::load_layout(operation.catalogue()).dimensions;
  const LayoutComparison comparison = compare_layouts(floor, cross_aisles, settings);
  for (const std::string& reason : comparison.left_out) operation.warn({"left out " + reason});
  if (comparison.curves.empty()) fail("no built-in layout fits this floor");
  db::store_comparison(operation.catalogue(), comparison);
  return {floor,
          sizes,
          strategies,
          comparison.curves,
          db::load_layout_winners(operation.catalogue()),
          operation.commit()};
}

}  // namespace leafroute

#include "db/operations/sampling.hpp"
#include "db/storage/experiment_store.hpp"
#include "db/storage/findings_store.hpp"

namespace leafroute {

StudyResult Database::study(const StudyRequest& request, const Control& control) {
  db::require_within("max-picks", request.max_picks, 1, db::largest_sampled_order);
  db::check(request.sampling);
  db::Operation operation(*session_, "study", control, true);
  db::Catalogue& catalogue = operation.catalogue();
  CurveSettings settings = db::curve_settings(request.sampling, operation, "Studying");
  for (std::size_t size = 1; size <= request.max_picks; ++size) settings.sizes.push_back(size);
  const Study found =
      run_study(operation.warehouse(), db::load_published_orders(catalogue), settings);
  db::store_study(catalogue, found);
  return {db::load_single_orders(catalogue),
          db::load_convergence_in_brief(catalogue),
          db::load_ten_orders(catalogue),
          db::load_savings(catalogue),
          found.curve,
          crossover(found.curve, "s-shape", "return"),
          operation.commit()};
}

}  // namespace leafroute

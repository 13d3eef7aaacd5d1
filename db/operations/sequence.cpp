#include <leafroute/database.hpp>

#include "db/operations/checks.hpp"
#include "db/operations/site.hpp"
#include "db/storage/slot_store.hpp"
#include "db/storage/stock_store.hpp"
#include "slotting/sequencing.hpp"

namespace leafroute {

SequenceResult Database::sequence(const SequenceRequest& request, const Control& control) {
  db::require_positive("seconds", request.seconds);
  db::Operation operation(*session_, "sequence", control, true);
  db::Catalogue& catalogue = operation.catalogue();
  SiteBuilder built =
      db::load_site(operation, db::load_stock(catalogue), {db::load_closed_bins(catalogue)});
  const BinSequence found =
      find_sequence(built.site, std::move(built.orders),
                    db::search_settings(operation, request.seconds, "Sequencing"));
  db::store_bin_sequence(catalogue, found.bins);

  SequenceResult result{{}, found.held_out, found.walks};
  for (const LocationId bin : found.bins)
    result.bins.push_back(built.site.floor.location(bin).code);
  const double by_code = found.walks[0].mean_distance;
  if (const double most = by_code - found.walks[2].mean_distance; most > 1e-9 * by_code)
    result.kept_percent = 100 * (by_code - found.walks[1].mean_distance) / most;
  if (found.held_out == 0)
    operation.warn(
        {"there is too little history to keep any out of the search, so other orders may gain "
         "less"});
  if (operation.cancelled())
    operation.warn({"interrupted; the best sequence found so far is stored"});
  result.warnings = operation.commit();
  return result;
}

}  // namespace leafroute

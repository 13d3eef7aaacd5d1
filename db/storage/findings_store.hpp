#pragma once

#include "db/storage/catalogue.hpp"
#include "experiments/findings.hpp"

/// The stored results of the experiments, as the commands print them and the report shows them.
namespace leafroute::db {

Table load_equation_checks(Catalogue& catalogue);
Table load_equations_side_by_side(Catalogue& catalogue);
Table load_area_checks(Catalogue& catalogue);
Table load_storage_loss(Catalogue& catalogue);
Table load_single_orders(Catalogue& catalogue);
Table load_ten_orders(Catalogue& catalogue);
Table load_savings(Catalogue& catalogue);
Table load_convergence_in_brief(Catalogue& catalogue);
Table load_layout_winners(Catalogue& catalogue);

Findings load_findings(Catalogue& catalogue);

}  // namespace leafroute::db

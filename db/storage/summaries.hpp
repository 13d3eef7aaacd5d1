#pragma once

#include <string>

#include "db/storage/catalogue.hpp"

namespace leafroute::db {

/// The rows of a query in db/summaries.sql: what the commands print and the report shows.
Table summary(Catalogue& catalogue, const std::string& name,
              const std::optional<std::string>& parameter = {});

}  // namespace leafroute::db

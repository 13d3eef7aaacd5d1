#pragma once

#include "db/extension/host.hpp"

namespace leafroute::db {

/// The table-valued function leafroute_route. Its client data points to a shared_ptr<HostFloor>.
const sqlite3_module& route_table();

}  // namespace leafroute::db

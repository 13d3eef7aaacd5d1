#pragma once

#include <string>

namespace leafroute::db {

/// Who is writing to a database, such as "'leafroute route site.db' (process 4242)". It is
/// "another program" where the system does not say.
std::string describe_writer(const std::string& path);

}  // namespace leafroute::db

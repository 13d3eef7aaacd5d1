// Only the loadable extension has this file.

#include "db/extension/functions.hpp"
#include "db/extension/host.hpp"

SQLITE_EXTENSION_INIT1

extern "C" __attribute__((visibility("default"))) int sqlite3_leafroute_init(
    sqlite3* database, char** error, const sqlite3_api_routines* routines) {
  SQLITE_EXTENSION_INIT2(routines)
  constexpr int least_version = 3'038'000;
  if (sqlite3_libversion_number() < least_version) {
    *error = sqlite3_mprintf("leafroute needs SQLite 3.38 or later");
    return SQLITE_ERROR;
  }
  return leafroute::db::add_sql_functions(database);
}

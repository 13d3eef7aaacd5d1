#include "db/storage/summaries.hpp"

#include "base/embedded.hpp"
#include "base/fail.hpp"

namespace leafroute::db {

Table summary(Catalogue& catalogue, const std::string& name,
              const std::optional<std::string>& parameter) {
  const std::string_view all = summary_files().front().text;
  const std::size_t begin = all.find("-- name: " + name + "\n");
  if (begin == std::string_view::npos) fail("summaries.sql has no query named {}", name);
  Sql query = catalogue.sql(std::string(all.substr(begin, all.find(";\n", begin) - begin)));
  return (parameter ? query.with(*parameter) : query).table();
}

}  // namespace leafroute::db

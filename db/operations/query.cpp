#include "db/operations/session.hpp"
#include "db/storage/user_query.hpp"

namespace leafroute {

void Database::query(const std::string& sql,
                     const std::function<void(const std::vector<std::string>&)>& take_columns,
                     const std::function<void(Values)>& take_row) {
  // On a connection of its own, since a PRAGMA that only reads the file can change a connection.
  db::Session own(session_->path(), session_->options());
  db::Operation operation(own);
  db::Sql statement = db::prepare_user_query(operation.catalogue(), sql);
  take_columns(statement.columns());
  while (statement.next()) take_row(statement.row());
}

Table Database::query(const std::string& sql) {
  Table table;
  query(
      sql, [&](const std::vector<std::string>& columns) { table.columns = columns; },
      [&](Values row) { table.rows.push_back(std::move(row)); });
  return table;
}

}  // namespace leafroute

#include "base/fail.hpp"
#include "db/operations/session.hpp"
#include "db/storage/user_query.hpp"

namespace leafroute {

void Database::query(const std::string& sql,
                     const std::function<void(const std::vector<std::string>&)>& take_columns,
                     const std::function<void(Values)>& take_row, const Control& control) {
  std::function<bool()> cancelled = control.cancelled;
  // On a connection of its own, since a PRAGMA that only reads the file can change a connection.
  db::Session own(session_->path(), session_->options());
  db::Operation operation(own);
  db::Sql statement = db::prepare_user_query(operation.catalogue(), sql);
  if (cancelled) db::stop_queries_when(operation.catalogue(), cancelled);
  take_columns(statement.columns());
  try {
    while (statement.next()) take_row(statement.row());
  } catch (const Error&) {
    if (cancelled && cancelled()) fail(ErrorCode::cancelled, "interrupted");
    throw;
  }
}

Table Database::query(const std::string& sql, const Control& control) {
  Table table;
  query(
      sql, [&](const std::vector<std::string>& columns) { table.columns = columns; },
      [&](Values row) { table.rows.push_back(std::move(row)); }, control);
  return table;
}

}  // namespace leafroute

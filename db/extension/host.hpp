#pragma once

#include <sqlite3ext.h>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "base/fail.hpp"

SQLITE_EXTENSION_INIT3

/// This folder is compiled twice: into the library, and as a loadable extension that must call its
/// host's SQLite. So it uses only the C interface, through this header.
namespace leafroute::db {

inline std::string_view text_of(sqlite3_value* value) {
  const auto* text = reinterpret_cast<const char*>(sqlite3_value_text(value));
  return text == nullptr
             ? std::string_view()
             : std::string_view(text, static_cast<std::size_t>(sqlite3_value_bytes(value)));
}

/// The rows of a query. Throws Error if SQLite fails.
class HostQuery {
 public:
  HostQuery(sqlite3* database, const std::string& text, sqlite3_value* parameter = nullptr)
      : database_(database) {
    sqlite3_stmt* prepared = nullptr;
    require(sqlite3_prepare_v2(database, text.c_str(), -1, &prepared, nullptr) == SQLITE_OK);
    statement_.reset(prepared);
    if (parameter != nullptr) require(sqlite3_bind_value(prepared, 1, parameter) == SQLITE_OK);
  }

  bool next() {
    const int status = sqlite3_step(statement_.get());
    require(status == SQLITE_ROW || status == SQLITE_DONE);
    return status == SQLITE_ROW;
  }
  bool is_null(int column) { return sqlite3_column_type(statement_.get(), column) == SQLITE_NULL; }
  double real(int column) { return sqlite3_column_double(statement_.get(), column); }
  template <class Whole = std::int64_t>
  Whole whole(int column) {
    return static_cast<Whole>(sqlite3_column_int64(statement_.get(), column));
  }
  std::string text(int column) {
    return std::string(text_of(sqlite3_column_value(statement_.get(), column)));
  }

 private:
  struct Finalize {
    void operator()(sqlite3_stmt* statement) const { sqlite3_finalize(statement); }
  };

  void require(bool worked) const {
    if (!worked)
      fail(sqlite3_errcode(database_) == SQLITE_CORRUPT ? ErrorCode::wrong_database
                                                        : ErrorCode::storage,
           "{}", sqlite3_errmsg(database_));
  }

  sqlite3* database_;
  std::unique_ptr<sqlite3_stmt, Finalize> statement_;
};

}  // namespace leafroute::db

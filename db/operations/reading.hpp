#pragma once

#include <functional>
#include <leafroute/importing.hpp>

#include "importing/table_reader.hpp"

/// What importing a file and creating a floor from one share.
namespace leafroute::db {

using Warn = std::function<void(Warning)>;

/// Says how the file is being read, also to its `on_header`.
FileReading announce(const TableFile& file, const TableReader& reader);
/// Says what became of the rows, once they are read, and warns of each doubt. Throws Error if no
/// row was taken, or if a strict reading has a doubt.
RowCounts account_for_rows(const TableFile& file, const TableReader& reader, const Warn& warn);

}  // namespace leafroute::db

#pragma once

#include "cli/output.hpp"
#include "importing/table_reader.hpp"

/// What `import` and `init --segments` share.
namespace leafroute::cli {

Options reading_options();
ReadOptions read_options_of(const Arguments& arguments);

/// Says how the file is being read, and which column stands for what.
void describe_columns(const Output& output, const TableReader& reader);
/// Says which rows were not imported, and why.
void describe_rows(const Output& output, const TableReader& reader);

}  // namespace leafroute::cli

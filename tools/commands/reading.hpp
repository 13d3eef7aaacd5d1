#pragma once

#include <leafroute/importing.hpp>

#include "cli/output.hpp"

/// What `import` and `init --segments` share.
namespace leafroute::cli {

Options reading_options();
/// The file that an option names. Once its header is found, it says which column stands for what.
TableFile table_file_of(const Arguments& arguments, const std::string& option);

/// Writes the profile, if one is asked for.
void save_profile(const Arguments& arguments, const FileReading& reading);
/// Says which rows were not imported, and why.
void describe_rows(const Output& output, const RowCounts& rows);

}  // namespace leafroute::cli

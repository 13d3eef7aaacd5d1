#pragma once

#include <string_view>
#include <vector>

namespace leafroute {

/// A source file that the build has put into the program. Each list is sorted by name.
struct EmbeddedFile {
  std::string_view name;
  std::string_view text;
};

std::vector<EmbeddedFile> migration_files();
std::vector<EmbeddedFile> import_files();
std::vector<EmbeddedFile> page_files();

}  // namespace leafroute

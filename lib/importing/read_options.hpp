#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace leafroute {

/// What the user has said about a file, over what would be detected.
struct ReadOptions {
  using Pairs = std::vector<std::pair<std::string, std::string>>;

  std::string sheet{};
  std::string encoding{};
  Pairs columns{};  ///< A field and its header: `#3` is the third column, and nothing is none.
  Pairs where{};    ///< A header and the value that a row must have under it.
  std::optional<bool> decimal_point{};
  std::optional<bool> day_first{};
  bool fill_down = false;  ///< A blank order is that of the row above.
};

}  // namespace leafroute

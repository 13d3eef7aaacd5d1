#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>

namespace leafroute {

struct StringHash {
  using is_transparent = void;
  std::size_t operator()(std::string_view text) const {
    return std::hash<std::string_view>{}(text);
  }
};

/// A hash map that is searched by string_view, without building a string.
template <class Value>
using StringMap = std::unordered_map<std::string, Value, StringHash, std::equal_to<>>;

}  // namespace leafroute

#pragma once

#include <optional>

namespace leafroute {

/// What a text means under two rival conventions: a decimal point or a decimal comma, the day
/// first or the month first. It is ambiguous if both give a value and the values differ.
template <class T>
struct Readings {
  std::optional<T> first;
  std::optional<T> second;

  bool ambiguous() const { return first && second && *first != *second; }
  std::optional<T> either() const { return first ? first : second; }
};

}  // namespace leafroute

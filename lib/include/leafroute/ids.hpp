#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace leafroute {

/// Positions in a warehouse's lists, counted from 0. They are distinct types so they cannot mix.
enum class NodeId : std::uint32_t {};
enum class SegmentId : std::uint32_t {};
enum class LocationId : std::uint32_t {};

template <class Id>
  requires std::is_enum_v<Id>
constexpr std::size_t to_index(Id id) {
  return static_cast<std::size_t>(id);
}

template <class Id>
  requires std::is_enum_v<Id>
constexpr Id to_id(std::size_t index) {
  return static_cast<Id>(index);
}

}  // namespace leafroute

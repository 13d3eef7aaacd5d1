#pragma once

#include <array>
#include <string_view>

/// How users and the database spell the values of the installed enumerations, in their order.
namespace leafroute {

inline constexpr std::array<std::string_view, 4> allocation_rule_names = {"shortest-walk", "fefo",
                                                                          "fifo", "fewest-bins"};
inline constexpr std::array<std::string_view, 2> storage_policy_names = {"random", "abc"};
inline constexpr std::array<std::string_view, 3> import_kind_names = {"locations", "inventory",
                                                                      "orders"};

}  // namespace leafroute

#pragma once

#include <leafroute/error.hpp>
#include <string>
#include <vector>

/// The library says what is wrong. These add what to do about it, in commands and flags.
namespace leafroute::cli {

/// `typed` is the command line, for a remedy that can be pasted.
std::string with_remedy(const Error& error, const std::vector<std::string>& typed = {});
std::string with_remedy(const Warning& warning);

/// As they would be typed.
std::string flags(const Settings& settings, std::string_view between);

}  // namespace leafroute::cli

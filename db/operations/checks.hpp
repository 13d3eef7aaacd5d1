#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "db/storage/order_store.hpp"

/// Checks that several requests share. Each throws Error.
namespace leafroute::db {

/// The message starts with the setting's name, so that a front end can spell that its own way.
[[noreturn]] void refuse_setting(const std::string& name, std::string_view complaint);
void require_within(const std::string& name, std::uint64_t value, std::uint64_t least,
                    std::uint64_t most);
/// An empty value passes.
void require_positive(const std::string& name, std::optional<double> value);

Date checked_date(const std::string& name, const std::string& text);

bool names_all(const std::vector<std::string>& strategies);
/// Without repeats, and every one in place of "all".
std::vector<std::string> checked_strategies(const std::vector<std::string>& strategies);

/// Without repeats. An unknown reference gets the nearest known one as a hint.
OrderIds checked_orders(Catalogue& catalogue, const std::vector<std::string>& refs);

}  // namespace leafroute::db

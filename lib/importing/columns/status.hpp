#pragma once

#include <optional>
#include <string_view>

#include "importing/columns/vocabulary.hpp"

namespace leafroute {

/// "finished", "cancelled" or "blocked" for a status whose rows are not to be picked, else empty.
std::string_view reason_to_pass_over(std::string_view status, const TableKind& kind);
/// Whether a header has such a status among its words, as "Cancelled at" has.
bool mentions_passing_over(std::string_view header, const TableKind& kind);

/// A yes or a no in any usual spelling.
std::optional<bool> read_flag(std::string_view text);

}  // namespace leafroute

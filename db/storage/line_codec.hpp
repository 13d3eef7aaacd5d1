#pragma once

#include <string>
#include <string_view>

#include "stock/lines.hpp"
#include "text/table_text.hpp"

namespace leafroute::db {

/// Lines as the JSON that the views unpack: [[sku, location, quantity, stock, lot], ...], with -1
/// for none. A general JSON library would take most of the time of a large import.
template <class Line>
std::string encode_lines(const std::vector<Line>& lines);
/// Throws Error if the text is not what encode_lines() writes.
template <class Line>
void decode_lines(std::string_view json, std::vector<Line>& lines);

/// As [[sku, name, location, quantity], ...], or null if there is none.
Value encode_lost(const std::vector<LostLine>& lines);

/// A quantity for SQL: an integer if it is whole, and null if it is unlimited.
Value quantity_value(Quantity quantity);

}  // namespace leafroute::db

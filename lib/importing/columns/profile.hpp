#pragma once

#include <cstdint>
#include <leafroute/error.hpp>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace leafroute {

/// What a column can stand for. exports.json spells these the same way.
enum class Field : std::uint8_t {
  order,
  sku,
  location,
  quantity,
  reserved,
  lot,
  expiry,
  received,
  pickable,
  weight,
  x,
  y,
  x1,
  y1,
  x2,
  y2,
  kind
};
inline constexpr std::size_t field_count = 17;
std::string_view field_name(Field field);

/// Cuts a system's decoration off a code.
using Cleaner = std::string_view (*)(std::string_view);

struct SkipRule {
  enum class When : std::uint8_t { blank, filled, one_of, group_heading };
  When when = When::blank;
  std::string header;  ///< The column to look at; if empty, that of `field`.
  Field field{};
  std::vector<std::string> values;
  std::string reason;
};

/// How to read one kind of table as one system exports it. The knowledge is in exports.json;
/// docs/architecture.md explains its keys. All headers here are in header_key() form.
struct Profile {
  std::string name;  ///< Empty for a plain file.
  std::vector<Field> fields;
  std::vector<std::vector<Field>> needs;  ///< One field of each group must have a column.
  std::map<Field, std::vector<std::string>> columns;  ///< The headers of each field, best first.
  std::vector<std::string> with;
  std::vector<std::string> without;
  std::vector<std::string> net;
  std::vector<std::string> first_row_only;
  std::map<Field, std::string> if_blank;
  std::map<Field, std::vector<Cleaner>> clean;
  Cleaner bin = nullptr;  ///< Tried when a location is unknown as it stands.
  std::vector<SkipRule> skip;
  std::string site;
  std::optional<Warning> note;
  bool day_first = false;
};

/// The profiles of "inventory", "orders", "locations" or "segments"; the plain one is last.
const std::vector<Profile>& profiles_of(const std::string& kind);

/// A header without its case, spaces and punctuation.
std::string header_key(std::string_view header);

/// Whether a cell is the label of a totals row.
bool is_totals_label(std::string_view text);

}  // namespace leafroute

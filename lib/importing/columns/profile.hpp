#pragma once

#include <cstdint>
#include <leafroute/importing.hpp>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "importing/columns/vocabulary.hpp"

namespace leafroute {

/// Cuts a system's decoration off a code.
using Cleaner = std::string_view (*)(std::string_view);

struct SkipRule {
  enum class When : std::uint8_t { blank, filled, one_of, group_heading };
  When when = When::blank;
  std::string header;  ///< The column to look at; if empty, that of `field`.
  Field field{};
  Words values;
  std::string reason;
  bool is_data = true;   ///< False for a subtotal or a footer, which speaks of no SKU or order.
  bool is_lost = false;  ///< A line that is wanted, but cannot be picked as it stands.
};

/// How to read one kind of table as one system exports it. The knowledge is in exports.json, and
/// docs/profiles.md explains its keys. All headers here are in header_key() form.
struct Profile {
  std::string name;  ///< Empty for a plain file.
  const TableKind* kind = nullptr;
  std::map<Field, Words> columns{};  ///< The system's own headers for a field, best first.
  std::vector<Field> ignored{};
  std::vector<Words> with{};  ///< One header of each.
  Words without{};
  Words known{};  ///< Columns that are left out on purpose.
  Words net{};
  Words first_row_only{};
  std::map<Field, std::string> if_blank{};
  std::map<Field, std::vector<Cleaner>> clean{};
  Cleaner bin = nullptr;   ///< Tried when a location is unknown as it stands.
  std::string bin_area{};  ///< A header that is part of a bin's key.
  std::string sku_identity{};
  std::vector<SkipRule> skip{};
  std::optional<Warning> note{};
  std::optional<bool> day_first{};
  bool one_site = false;
  bool standard = false;  ///< Its other columns are known to say nothing of sites.
};
using Profiles = std::vector<std::shared_ptr<const Profile>>;

/// The profiles that a file may follow, with the plain one last. A profile file that the options
/// name adds its rules to them, and its choices to the options, where these have none.
Profiles load_profiles(const std::string& kind, ReadOptions& options);

/// The text of a profile file with these choices, and the rules of the one that they name.
std::string profile_text(const Profile& profile, const ReadOptions& options);

}  // namespace leafroute

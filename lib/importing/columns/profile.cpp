#include "importing/columns/profile.hpp"

#include <algorithm>
#include <array>
#include <leafroute/ids.hpp>
#include <nlohmann/json.hpp>

#include "base/embedded.hpp"
#include "base/fail.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

using Json = nlohmann::json;
using Strings = std::vector<std::string>;

constexpr std::array<std::string_view, field_count> field_names = {
    "order",  "sku", "location", "quantity", "reserved", "lot", "expiry", "received", "pickable",
    "weight", "x",   "y",        "x1",       "y1",       "x2",  "y2",     "kind"};

template <class Enum, std::size_t Size>
Enum named(const std::array<std::string_view, Size>& names, const std::string& name) {
  const auto found = std::ranges::find(names, name);
  if (found == names.end()) fail("exports.json uses the unknown word '{}'", name);
  return static_cast<Enum>(found - names.begin());
}

Field field_named(const std::string& name) { return named<Field>(field_names, name); }

Cleaner cleaner_named(const std::string& name) {
  static const std::map<std::string, Cleaner> cleaners = {
      {"apostrophe",  // '-5 is -5
       [](std::string_view text) {
         return text.substr(text.starts_with('\'') && text.find_first_of("=+-") == 1 ? 1 : 0);
       }},
      {"bracketed",  // [CODE] Name is CODE
       [](std::string_view text) {
         const std::size_t end = text.find(']');
         return text.starts_with('[') && end > 1 && end < text.size() ? text.substr(1, end - 1)
                                                                      : text;
       }},
      {"last_of_path",  // WH/Stock/A-01 is A-01
       [](std::string_view text) { return trimmed(text.substr(text.rfind('/') + 1)); }},
      {"before_company",  // ACME is A-01
       [](std::string_view text) { return text.substr(0, text.rfind(" - ")); }},
  };
  return cleaners.at(name);
}

const Json& knowledge() {
  static const Json json = Json::parse(import_files().front().text);
  return json;
}

Strings keys_of(Strings headers) {
  for (std::string& header : headers) header = header_key(header);
  return headers;
}

Profile plain_profile(const Json& kind) {
  Profile profile;
  for (const std::string name : kind.at("fields")) {
    profile.fields.push_back(field_named(name));
    profile.columns[field_named(name)] = keys_of(knowledge().at("headers").at(name));
  }
  for (const Json& group : kind.at("needs")) {
    profile.needs.emplace_back();
    for (const std::string name : group) profile.needs.back().push_back(field_named(name));
  }
  return profile;
}

SkipRule skip_rule(const Json& rule) {
  constexpr std::array<std::string_view, 4> conditions = {"blank", "filled", "one_of",
                                                          "group_heading"};
  return {named<SkipRule::When>(conditions, rule.at("when")), header_key(rule.value("header", "")),
          field_named(rule.value("field", "sku")), rule.value("values", Strings()),
          rule.at("reason")};
}

Profile system_profile(Profile profile, const Json& system) {
  const auto headers = [&](const char* key) { return keys_of(system.value(key, Strings())); };
  profile.name = system.at("name");
  profile.with = headers("with");
  profile.without = headers("without");
  profile.net = headers("net");
  profile.first_row_only = headers("first_row_only");
  profile.site = header_key(system.value("site", ""));
  if (system.contains("note"))
    profile.note = {system.at("note"), {{"column", system.at("note_column")}}};
  profile.day_first = system.value("day_first", false);
  if (system.contains("bin")) profile.bin = cleaner_named(system.at("bin"));
  for (const auto& [name, own] : system.value("columns", std::map<std::string, Strings>())) {
    Strings& known = profile.columns.at(field_named(name));
    const Strings keys = keys_of(own);
    known.insert(known.begin(), keys.begin(), keys.end());
  }
  for (const std::string& name : system.value("ignore", Strings()))
    profile.columns.at(field_named(name)).clear();
  for (const auto& [name, header] :
       system.value("if_blank", std::map<std::string, std::string>())) {
    profile.if_blank[field_named(name)] = header_key(header);
  }
  for (const auto& [name, cleaners] : system.value("clean", std::map<std::string, Strings>())) {
    for (const std::string& cleaner : cleaners)
      profile.clean[field_named(name)].push_back(cleaner_named(cleaner));
  }
  for (const Json& rule : system.value("skip", Json::array()))
    profile.skip.push_back(skip_rule(rule));
  return profile;
}

}  // namespace

std::string_view field_name(Field field) { return field_names[to_index(field)]; }

const std::vector<Profile>& profiles_of(const std::string& kind) {
  static const auto by_kind = [] {
    std::map<std::string, std::vector<Profile>> all;
    for (const auto& [name, json] : knowledge().at("kinds").items()) {
      const Profile plain = plain_profile(json);
      for (const Json& system : knowledge().at("systems")) {
        if (system.at("kind") == name) all[name].push_back(system_profile(plain, system));
      }
      all[name].push_back(plain);
    }
    return all;
  }();
  return by_kind.at(kind);
}

std::string header_key(std::string_view header) {
  std::string key;
  for (std::string lower = lower_case(to_nfc(header)); const char c : lower) {
    if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || static_cast<unsigned char>(c) >= 0x80)
      key += c;
  }
  for (auto at = key.find("\u00a0"); at != std::string::npos; at = key.find("\u00a0", at))
    key.erase(at, 2);
  return key;
}

bool is_totals_label(std::string_view text) {
  static const Strings labels = knowledge().at("totals");
  const std::string_view first_word = text.substr(0, text.find(' '));
  return std::ranges::count(labels, header_key(text)) +
             std::ranges::count(labels, header_key(first_word)) >
         0;
}

}  // namespace leafroute

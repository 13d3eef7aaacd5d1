#include "importing/columns/profile.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/embedded.hpp"
#include "base/fail.hpp"
#include "base/limits.hpp"
#include "importing/formats/input_file.hpp"
#include "text/escape.hpp"
#include "text/nearest_code.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

using OrderedJson = nlohmann::ordered_json;

const Words rule_keys = {"name",      "kind",     "with",         "without",        "known",
                         "columns",   "ignore",   "net",          "if_blank",       "clean",
                         "bin",       "bin_area", "sku_identity", "first_row_only", "skip",
                         "day_first", "one_site", "standard",     "note",           "note_column"};
const Words choice_keys = {"system",   "column",  "where", "ignore_columns", "sheet",
                           "encoding", "decimal", "dates", "fill_down"};

std::size_t place_among(const Words& known, const std::string& word) {
  const auto found = std::ranges::find(known, word);
  if (found != known.end()) return static_cast<std::size_t>(found - known.begin());
  NearestCode nearest(word);
  for (const std::string& other : known) nearest.offer(other);
  fail("the word {} is unknown{}", cited(word), nearest.hint());
}

Cleaner cleaner_named(const std::string& name) {
  constexpr std::array<Cleaner, 4> cleaners = {
      [](std::string_view text) {  // '-5 is -5
        return text.substr(text.starts_with('\'') && text.find_first_of("=+-") == 1 ? 1 : 0);
      },
      [](std::string_view text) {  // [CODE] Name is CODE
        const std::size_t end = text.find(']');
        return text.starts_with('[') && end > 1 && end < text.size() ? text.substr(1, end - 1)
                                                                     : text;
      },
      [](std::string_view text) {  // WH/Stock/A-01 is A-01
        return trimmed(text.substr(text.rfind('/') + 1));
      },
      [](std::string_view text) {  // ACME is A-01
        return text.substr(0, text.rfind(" - "));
      }};
  return cleaners[place_among({"apostrophe", "bracketed", "last_of_path", "before_company"}, name)];
}

void add_keys(Words& keys, const Words& headers) {
  for (const std::string& header : headers) keys.push_back(header_key(header));
}

SkipRule skip_rule(const OrderedJson& json, const TableKind& kind) {
  for (const auto& member : json.items())
    place_among({"when", "header", "field", "values", "reason", "is_data", "is_lost"},
                member.key());
  SkipRule rule{to_id<SkipRule::When>(
                    place_among({"blank", "filled", "one_of", "group_heading"}, json.at("when"))),
                header_key(json.value("header", "")),
                json.contains("field") ? kind.field_named(json.value("field", "")) : Field::sku,
                {},
                json.at("reason"),
                json.value("is_data", true),
                json.value("is_lost", false)};
  add_keys(rule.values, json.value("values", Words()));
  return rule;
}

void add_field_rules(Profile& profile, const OrderedJson& rules) {
  const TableKind& kind = *profile.kind;
  for (const auto& [name, headers] : rules.value("columns", std::map<std::string, Words>()))
    add_keys(profile.columns[kind.field_named(name)] = {}, headers);
  for (const std::string& name : rules.value("ignore", Words()))
    profile.ignored.push_back(kind.field_named(name));
  for (const auto& [name, header] : rules.value("if_blank", std::map<std::string, std::string>()))
    profile.if_blank[kind.field_named(name)] = header_key(header);
  for (const auto& [name, cleaners] : rules.value("clean", std::map<std::string, Words>())) {
    for (const std::string& cleaner : cleaners)
      profile.clean[kind.field_named(name)].push_back(cleaner_named(cleaner));
  }
}

std::shared_ptr<const Profile> with_rules(Profile profile, const OrderedJson& rules) {
  profile.name = rules.value("name", profile.name);
  for (const std::string& headers : rules.value("with", Words()))
    add_keys(profile.with.emplace_back(), split(headers, '|'));
  add_keys(profile.without, rules.value("without", Words()));
  add_keys(profile.known, rules.value("known", Words()));
  add_keys(profile.net, rules.value("net", Words()));
  add_keys(profile.first_row_only, rules.value("first_row_only", Words()));
  add_field_rules(profile, rules);
  if (rules.contains("bin")) profile.bin = cleaner_named(rules.at("bin"));
  profile.bin_area = header_key(rules.value("bin_area", profile.bin_area));
  profile.sku_identity = header_key(rules.value("sku_identity", profile.sku_identity));
  for (const OrderedJson& rule : rules.value("skip", OrderedJson::array())) {
    // The history is made of finished orders.
    if (profile.kind->name != "history" || rule.value("reason", "") != "finished")
      profile.skip.push_back(skip_rule(rule, *profile.kind));
  }
  if (rules.contains("note")) profile.note = Warning{rules.value("note", "")};
  if (profile.note && rules.contains("note_column"))
    profile.note->suggestions = {{"column", rules.at("note_column")}};
  if (rules.contains("day_first")) profile.day_first = rules.at("day_first").get<bool>();
  profile.one_site = rules.value("one_site", profile.one_site);
  profile.standard = rules.value("standard", profile.standard);
  return std::make_shared<Profile>(std::move(profile));
}

Profiles built_in(const TableKind& kind) {
  static const OrderedJson systems =
      OrderedJson::parse(embedded_text(import_files(), "exports.json"));
  Profiles profiles;
  for (const OrderedJson& system : systems) {
    if (table_kind(system.at("kind")).needs == kind.needs)
      profiles.push_back(with_rules({"", &kind}, system));
  }
  profiles.push_back(with_rules({"", &kind}, OrderedJson::object()));
  return profiles;
}

OrderedJson read_profile(const std::string& path) {
  const InputFile file(path);
  OrderedJson json = OrderedJson::parse(file.read(0, limits::row_bytes));
  Words keys = rule_keys;
  keys.insert(keys.end(), choice_keys.begin(), choice_keys.end());
  for (const auto& member : json.items()) place_among(keys, member.key());
  return json;
}

void add_choices(ReadOptions& options, const OrderedJson& json) {
  // Of two choices for a field, the later holds.
  const auto columns = json.value("column", std::map<std::string, std::string>());
  options.columns.insert(options.columns.begin(), columns.begin(), columns.end());
  const std::vector<RowFilter> given = options.where;
  for (const OrderedJson& saved : json.value("where", OrderedJson::array())) {
    const RowFilter filter{saved.at("header"), saved.at("value"), saved.value("negated", false)};
    const auto same_column = [&](const RowFilter& other) {
      return header_key(other.header) == header_key(filter.header);
    };
    if (std::ranges::none_of(given, same_column)) options.where.push_back(filter);
  }
  for (const std::string& header : json.value("ignore_columns", Words()))
    options.ignore.push_back(header);
  if (options.sheet.empty()) options.sheet = json.value("sheet", "");
  if (options.encoding.empty()) options.encoding = json.value("encoding", "");
  if (!options.decimal_point && json.contains("decimal"))
    options.decimal_point = place_among({"point", "comma"}, json.at("decimal")) == 0;
  if (!options.day_first && json.contains("dates"))
    options.day_first = place_among({"dmy", "mdy"}, json.at("dates")) == 0;
  options.fill_down = options.fill_down || json.value("fill_down", false);
}

Profiles profiles_from(const OrderedJson& json, const TableKind& kind) {
  const std::string own_kind = json.value("kind", kind.name);
  if (own_kind != kind.name) fail("it is for {}, not for {}", cited(own_kind), kind.name);
  Profiles profiles = built_in(kind);
  if (json.contains("system")) {
    Words names;
    for (const auto& profile : profiles) names.push_back(profile->name);
    profiles = {profiles[place_among(names, json.at("system"))]};
  }
  for (auto& profile : profiles) profile = with_rules(*profile, json);
  return profiles;
}

}  // namespace

Profiles load_profiles(const std::string& kind, ReadOptions& options) {
  if (options.profile.empty()) return built_in(table_kind(kind));
  try {
    const OrderedJson json = read_profile(options.profile);
    add_choices(options, json);
    return profiles_from(json, table_kind(kind));
  } catch (const std::exception& error) {
    const std::string_view cause = error.what();  // The parser's messages start with a [tag].
    fail("the profile {} cannot be used: {}", printable(options.profile),
         printable(cause.substr(cause.starts_with('[') ? cause.find(' ') + 1 : 0)));
  }
}

std::string profile_text(const Profile& profile, const ReadOptions& options) {
  OrderedJson json =
      options.profile.empty() ? OrderedJson::object() : read_profile(options.profile);
  json["kind"] = profile.kind->name;
  if (!json.contains("name")) json["system"] = profile.name;
  for (const auto& [field, header] : options.columns)
    json["column"][std::string(field_name(profile.kind->field_named(field)))] = header;
  json["where"] = OrderedJson::array();
  for (const RowFilter& filter : options.where)
    json["where"].push_back(
        {{"header", filter.header}, {"value", filter.value}, {"negated", filter.negated}});
  json["ignore_columns"] = options.ignore;
  if (!options.sheet.empty()) json["sheet"] = options.sheet;
  if (!options.encoding.empty()) json["encoding"] = options.encoding;
  if (options.decimal_point) json["decimal"] = *options.decimal_point ? "point" : "comma";
  if (options.day_first) json["dates"] = *options.day_first ? "dmy" : "mdy";
  json["fill_down"] = options.fill_down;
  return json.dump(2, ' ', false, OrderedJson::error_handler_t::replace) + "\n";
}

}  // namespace leafroute

#include "importing/columns/header.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <exception>

#include "base/fail.hpp"
#include "importing/columns/address_parts.hpp"
#include "importing/columns/evidence.hpp"
#include "importing/columns/matching.hpp"
#include "importing/columns/sample.hpp"
#include "text/escape.hpp"
#include "text/wording.hpp"

namespace leafroute {
namespace {

constexpr std::size_t rows_searched = 100;
constexpr std::size_t headers_listed = 40;

// How well a row does as a header. One that is known as a whole beats one known by its words.
auto rank_of(const Match& match) {
  const Header& header = match.header;
  const auto fields =
      field_count - static_cast<std::size_t>(std::ranges::count(header.columns, no_column));
  return std::tuple(
      match.fits(), match.fits() && !match.rests_on_words(), fields,
      fields > 0 ? header.names.size() : std::min<std::size_t>(header.names.size(), 2));
}

// Of a workbook's fitting sheets the first is taken, unless another is named after the kind. Of
// delimiters that do equally well, the wrong one splits only a later row that has it in its text.
auto rank_among_sheets(const Match& match) {
  const std::string tab = match.header.sheet->name();
  const std::string& kind = match.header.kind().name;
  const bool named = header_key(tab) == kind ||
                     (kind == "inventory" && is_one_of(word_list("stock_sheets"), tab)) ||
                     (kind == "orders" && is_one_of(word_list("order_sheets"), tab));
  if (tab.empty() || !match.fits()) {
    auto rank = rank_of(match);
    std::get<1>(rank) = std::get<1>(rank) || (named && std::get<2>(rank) > 0);
    return std::pair(rank, SIZE_MAX - match.header.row);
  }
  return std::pair(std::tuple(true, named || !match.rests_on_words(), std::size_t{named ? 1U : 0U},
                              std::size_t{0}),
                   SIZE_MAX);
}

Match best_row(const std::shared_ptr<const Sheet>& sheet, const Profiles& profiles,
               const ReadOptions& options) {
  Match best = match_header({}, profiles, options);
  std::size_t rows = 0;
  sheet->for_each_row([&](const Row& row) {
    Match match = match_header(row, profiles, options);
    // With columns given by number, any row would fit, and the first is meant.
    if (rank_of(match) > rank_of(best) && !(best.fits() && match.rests_on_words()))
      best = std::move(match);
    return !std::get<1>(rank_of(best)) && ++rows < rows_searched;
  });
  best.header.sheet = sheet;
  return best;
}

void refuse_repeats(const InputFile& file, const Header& header) {
  for (const Field field : header.kind().fields) {
    const std::size_t column = header.column(field);
    // These only add to what is shown or checked, so the first will do.
    const bool harmless = field == Field::name || field == Field::status || field == Field::site ||
                          field == Field::date || field == Field::barcode;
    if (column == no_column || harmless || header.chosen.contains(field) ||
        std::ranges::count(header.keys, header.keys[column]) == 1)
      continue;
    fail_suggesting({{"column", fmt::format("{}=#{}", field_name(field), column + 1)}},
                    "{}, row {}: two columns are headed {}; choose one by its number", file.name(),
                    header.row, cited(header.names[column]));
  }
}

bool looks_like_a_bin(std::string_view text) {
  constexpr std::size_t longest = 20;
  const auto digits = static_cast<std::size_t>(
      std::ranges::count_if(text, [](char c) { return c >= '0' && c <= '9'; }));
  return digits >= 2 && digits < text.size() && text.size() <= longest &&
         text.find_first_of(".,:") == std::string_view::npos;
}

// A bare list of bins has no header: its first row is like the others.
void find_unheaded_codes(Header& header, const Sample& sample) {
  for (std::size_t column = 0; column < header.names.size() && !header.has(Field::location);
       ++column) {
    const auto alike = std::ranges::count_if(
        sample.rows(), [&](const Sample::Texts& row) { return looks_like_a_bin(row[column]); });
    if (looks_like_a_bin(header.names[column]) && sample[column].dates == 0 &&
        2 * alike > std::ssize(sample.rows()))
      header.columns[to_index(Field::location)] = column;
  }
}

[[noreturn]] void refuse_header(const InputFile& file, Match nearest, const Sample& sample,
                                bool of_several) {
  Header& header = nearest.header;
  if (header.names.empty()) fail("{} is empty", file.name());
  std::vector<std::string> missing = nearest.not_found;
  std::vector<std::string> guesses;
  Settings suggestions;
  const std::string tab = of_several ? header.sheet->name() : "";
  if (!tab.empty()) suggestions.push_back({"sheet", tab});
  for (const std::vector<Field>& group : header.unmet_needs()) {
    std::vector<std::string_view> names(group.size());
    std::ranges::transform(group, names.begin(), field_name);
    missing.push_back(fmt::format("for {}", fmt::join(names, " or ")));
    if (const auto parts = address_columns(header);
        group == std::vector{Field::location} && parts.size() > 1) {
      const std::string joined = joined_columns(header, parts);
      guesses.push_back(fmt::format("{} for location", cited(joined)));
      suggestions.push_back({"column", "location=" + joined});
      continue;
    }
    const auto [field, column] = likeliest_column(header, group, sample);
    if (column == no_column) {
      suggestions.push_back({"column", fmt::format("{}=HEADER", field_name(field))});
      continue;
    }
    header.columns[to_index(field)] = column;
    guesses.push_back(fmt::format("{} for {}", cited(header.names[column]), field_name(field)));
    suggestions.push_back(
        {"column", fmt::format("{}={}", field_name(field), header.name_of(column))});
  }
  Examples names(headers_listed);
  for (const std::string& name : header.names) names.add(name);
  throw Error(
      ErrorCode::missing_columns,
      fmt::format("{}{}, row {}: there is no column {} among {}{}{}", file.name(),
                  tab.empty() ? "" : ", sheet " + cited(tab), header.row,
                  fmt::join(missing, ", and none "), names.text(),
                  guesses.empty() ? "" : ".\nThe likeliest is ", fmt::join(guesses, ", and ")),
      guesses.empty() ? Settings() : suggestions);
}

}  // namespace

bool Header::is_open(Field field) const {
  return kind().has(field) && !has(field) && !chosen.contains(field) &&
         std::ranges::count(profile->ignored, field) == 0;
}

bool Header::is_settled(std::size_t column) const {
  return std::ranges::count(columns, column) + std::ranges::count(ignored, column) > 0 ||
         std::ranges::any_of(patterns, [&](const auto& entry) {
           return std::ranges::count(entry.second.columns(), column) > 0;
         });
}

std::size_t Header::find(std::string_view key) const {
  const auto found = std::ranges::find(keys, key);
  return key.empty() || found == keys.end() ? no_column
                                            : static_cast<std::size_t>(found - keys.begin());
}

std::size_t Header::named(const std::string& name) const {
  for (std::size_t column = 0; column < names.size(); ++column) {
    if (names[column] == name || (name.starts_with('#') && name == fmt::format("#{}", column + 1)))
      return column;
  }
  return find(header_key(name));
}

std::string Header::name_of(std::size_t column) const {
  const std::string& name = names[column];
  const bool usable = !name.empty() && named(name) == column && printable(name) == name &&
                      name.find_first_of("={}") == std::string::npos;
  return usable ? name : fmt::format("#{}", column + 1);
}

std::vector<std::vector<Field>> Header::unmet_needs() const {
  std::vector<std::vector<Field>> unmet = kind().needs;
  std::erase_if(unmet, [&](const auto& group) {
    return std::ranges::any_of(group, [&](Field field) { return has(field); });
  });
  return unmet;
}

Header find_header(const InputFile& file, const Profiles& profiles, const ReadOptions& options,
                   const KnownCodes& known) {
  std::vector<Match> matches;
  std::exception_ptr failure;
  for (auto& sheet : open_sheets(file, options.sheet, options.encoding)) {
    try {
      matches.push_back(best_row(std::move(sheet), profiles, options));
    } catch (const Error&) {
      if (!failure) failure = std::current_exception();  // It may only be the wrong delimiter.
    }
  }
  if (matches.empty()) std::rethrow_exception(failure);
  Match& best = *std::ranges::max_element(matches, {}, rank_among_sheets);
  const Sample sample(best.header, known);
  join_location(best.header, sample, known);
  if (!best.fits() && failure) std::rethrow_exception(failure);
  weigh_evidence(best.header, sample);
  if (best.header.kind().name == "codes") find_unheaded_codes(best.header, sample);
  if (!best.fits()) refuse_header(file, best, sample, matches.size() > 1);
  refuse_repeats(file, best.header);
  for (const Match& other : matches) {
    const std::string tab = other.header.sheet->name();
    if (&other != &best && other.fits() && !tab.empty())
      best.header.other_sheets.push_back(cited(tab));
  }
  return best.header;
}

}  // namespace leafroute

#include "importing/columns/survey.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "importing/columns/sample.hpp"
#include "importing/columns/status.hpp"
#include "text/escape.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"

namespace leafroute {
namespace {

// So many values tell what sort a column holds. All rows are watched for a rare status or site.
constexpr std::size_t values_surveyed = 500;
// A column with more is a code or a text, and no status, unit or site.
constexpr std::size_t most_values = 24;
// With so few, a column that SKUs share is likelier a state or a site than a category.
constexpr std::size_t very_few_values = 3;
// Bounds the memory for finding a SKU or a bin that has two values.
constexpr std::size_t most_codes = 200'000;

std::string listed(const std::vector<std::string>& values) {
  Examples examples(4);
  for (const std::string& value : values) examples.add(value);
  return examples.text();
}

bool has_rule_for(const Profile& profile, const std::string& key) {
  return !key.empty() && (std::ranges::count(profile.known, key) > 0 || key == profile.bin_area ||
                          key == profile.sku_identity ||
                          std::ranges::count(profile.skip, key, &SkipRule::header) > 0);
}

}  // namespace

Survey::Survey(const Header& header, const KnownCodes& known,
               const std::vector<std::size_t>& settled)
    : header_(header), known_(known) {
  if (!header.kind().has(Field::sku)) return;
  const Words& quantity = header.kind().words[to_index(Field::quantity)].words;
  for (std::size_t column = 0; column < header.names.size(); ++column) {
    const std::string& name = header.names[column];
    const bool is_index =
        column == 0 && (name.empty() || header.keys[0] == "unnamed0");  // Of pandas.
    if (is_index || header.is_settled(column) || std::ranges::count(settled, column) > 0 ||
        has_rule_for(*header.profile, header.keys[column]))
      continue;
    // A customer is a detail of an order, but the owner of stock.
    const bool owner = !header.kind().has(Field::order) && is_one_of(word_list("owners"), name);
    columns_.push_back({column, !owner && mentions(word_list("harmless"), name),
                        mentions(quantity, name) || mentions(word_list("reserving"), name)});
  }
}

void Survey::add(const Row& row, const Record& record) {
  for (Column& column : columns_) {
    const Cell cell = row.cell(column.index);
    if (cell.text.empty()) continue;
    ++column.filled;
    if (column.sampled < values_surveyed) {
      ++column.sampled;
      column.numbers += cell.number || read_number(cell.text).either() ? 1U : 0U;
      column.dates += is_plainly_date(cell) ? 1U : 0U;
      column.bins += known_.is_bin && known_.is_bin(cell.text) ? 1U : 0U;
      column.other_codes += is_other_code(cell.text, record) ? 1U : 0U;
    }
    if (column.quantity_like && !column.differs_from_quantity &&
        cell.text != record.text(Field::quantity)) {
      const double number = read_number(cell.text).either().value_or(0);
      column.differs_from_quantity =
          number != 0 && number != read_number(record.text(Field::quantity)).either();
    }
    if (!column.many) add_value(column, cell.text, record);
  }
}

// A row may hold several lines of an order side by side, or several bins of a SKU.
Field Survey::repeatable_field() const {
  return header_.kind().has(Field::order) ? Field::sku : Field::location;
}

bool Survey::is_other_code(std::string_view text, const Record& record) const {
  const Field field = repeatable_field();
  const KnownCodes::Test& is_known = field == Field::sku ? known_.is_sku : known_.is_bin;
  return header_.has(field) && text != record.text(field) && is_known && is_known(text);
}

void Survey::add_value(Column& column, std::string_view text, const Record& record) const {
  const auto place =
      static_cast<std::uint8_t>(std::ranges::find(column.values, text) - column.values.begin());
  column.many = place == most_values;
  if (place == column.values.size()) column.values.emplace_back(text);
  if (column.harmless || column.varies_within_sku || column.value_by_code.size() > most_codes)
    return;
  const auto varies = [&](Field field) {
    const std::size_t key = std::hash<std::string_view>()(record.text(field)) + to_index(field);
    return header_.has(field) &&
           column.value_by_code.try_emplace(key, place).first->second != place;
  };
  const std::size_t codes = column.value_by_code.size();
  column.varies_within_sku = varies(Field::sku);
  column.skus += column.value_by_code.size() - codes;
  column.varies_within_bin = varies(Field::location) || column.varies_within_bin;
}

bool Survey::lacks(Field field) const {
  return header_.kind().has(field) && !header_.has(field) && !header_.chosen.contains(field);
}

Setting Survey::take_as(Field field, const Column& column) const {
  return {"column", fmt::format("{}={}", field_name(field), header_.name_of(column.index))};
}

Warning Survey::doubt(const Column& column, const std::string& what, Setting way) const {
  const std::string name = header_.name_of(column.index);
  return {fmt::format("the column {} is not read, and {}", cited(name), what),
          {std::move(way), {"ignore", name}}};
}

// Numbers, dates or bins where the file seems to have none, and a second quantity.
std::optional<Warning> Survey::doubt_of_sort(const Column& column) const {
  const std::string& name = header_.names[column.index];
  const bool numbers = column.mostly(column.numbers);
  const auto named_like = [&](Field field) {
    return mentions(header_.kind().words[to_index(field)].words, name);
  };
  if (lacks(Field::location) && column.mostly(column.bins) && !numbers)
    return doubt(column, "holds bins", take_as(Field::location, column));
  // Small numbers are codes by chance.
  if (const Field field = repeatable_field();
      column.mostly(column.other_codes) && (!numbers || named_like(field))) {
    return doubt(column,
                 fmt::format("holds other {} than {}; each needs a row of its own",
                             field == Field::sku ? "SKUs" : "bins",
                             cited(header_.names[header_.column(field)])),
                 take_as(field, column));
  }
  if (lacks(Field::expiry) &&
      (named_like(Field::expiry) || (column.mostly(column.dates) && !column.harmless)))
    return doubt(column, "may hold dates of expiry, of which none is read",
                 take_as(Field::expiry, column));
  if (lacks(Field::quantity) && (numbers ? !column.harmless || column.quantity_like
                                         : column.quantity_like && !column.harmless)) {
    const char* meaning =
        header_.kind().has(Field::order) ? "each line is for 1" : "stock is unlimited";
    return doubt(column, fmt::format("may hold the quantity; without one, {}", meaning),
                 take_as(Field::quantity, column));
  }
  if (!header_.has(Field::quantity) || !numbers || !column.differs_from_quantity || column.harmless)
    return std::nullopt;
  if (lacks(Field::reserved) && mentions(word_list("reserving"), name))
    return doubt(column, "may say how much of the stock is promised",
                 take_as(Field::reserved, column));
  if (header_.chosen.contains(Field::quantity)) return std::nullopt;
  return doubt(
      column,
      "holds another quantity than " + cited(header_.names[header_.column(Field::quantity)]),
      take_as(Field::quantity, column));
}

std::optional<Warning> Survey::doubt_of_unit(const Column& column) const {
  const std::string& name = header_.names[column.index];
  const bool converted =
      header_.has(Field::unit_factor) ||
      (header_.has(Field::quantity) &&
       mentions(word_list("in_stock_unit"), header_.names[header_.column(Field::quantity)]) &&
       header_.kind().has(Field::order));
  if (converted) return std::nullopt;
  if (column.mostly(column.numbers)) {
    const bool all_ones = column.values == std::vector<std::string>{"1"};
    if (!lacks(Field::unit_factor) || all_ones || !mentions(word_list("packings"), name))
      return std::nullopt;
    return doubt(column, "may say how many stock units an ordered one holds",
                 take_as(Field::unit_factor, column));
  }
  const bool named = mentions(word_list("units"), name);
  const bool packs = std::ranges::any_of(column.values, [&](const std::string& value) {
    return named ? mentions(word_list("packs"), value) : is_one_of(word_list("packs"), value);
  });
  // Stock that is kept in boxes is in its stock unit, unless one SKU is counted in two.
  const bool mixed = column.varies_within_sku && (named || packs);
  if (column.many || !(mixed || (packs && header_.kind().has(Field::order)))) return std::nullopt;
  return doubt(
      column,
      fmt::format("has units such as {}, while quantities are taken to be in the stock unit",
                  listed(column.values)),
      {"column",
       header_.kind().has(Field::unit_factor) ? "unit_factor=HEADER" : "quantity=HEADER"});
}

// A status, a size or a site.
std::optional<Warning> Survey::doubt_of_values(const Column& column) const {
  const std::string name = header_.name_of(column.index);
  const TableKind& kind = header_.kind();
  for (const std::string& value : column.values) {
    if (!column.many && !reason_to_pass_over(value, kind).empty())
      return doubt(column, "has rows that are " + cited(value),
                   lacks(Field::status) ? take_as(Field::status, column)
                                        : Setting{"where", fmt::format("{}!={}", name, value)});
  }
  const bool speaks_of_leaving = mentions_passing_over(name, kind);
  if (speaks_of_leaving && column.mostly(column.dates))
    return doubt(column, "marks some rows with a date", {"where", name + "="});
  const bool flags = std::ranges::all_of(
      column.values, [](const std::string& value) { return read_flag(value).has_value(); });
  if (!reason_to_pass_over(name, kind).empty() || is_one_of(word_list("held"), name) ||
      (speaks_of_leaving && flags && !column.quantity_like)) {
    const auto set = std::ranges::find_if(
        column.values, [](const std::string& value) { return read_flag(value).value_or(true); });
    if (set != column.values.end())
      return doubt(column, "marks some rows with " + cited(*set), {"where", name + "!=" + *set});
  }
  if (column.varies_within_sku && mentions(word_list("variants"), name)) {
    return doubt(column, "differs within one SKU",
                 {"column", fmt::format("sku={{{}}}-{{{}}}",
                                        header_.name_of(header_.column(Field::sku)), name)});
  }
  if (column.many || column.values.size() < 2 || column.harmless || header_.profile->standard ||
      column.mostly(column.dates))
    return std::nullopt;
  const auto is_site = [&](const std::string& text) {
    return mentions(kind.words[to_index(Field::site)].words, text);
  };
  const bool named = is_site(name) || mentions(kind.words[to_index(Field::status)].words, name) ||
                     std::ranges::all_of(column.values, is_site);
  const bool numbers = column.mostly(column.numbers);
  // A description has a value of its own for each SKU, and a price has decimals.
  const bool shared =
      column.values.size() < column.skus &&
      (column.varies_within_bin || (!numbers && column.values.size() <= very_few_values));
  const bool whole = std::ranges::none_of(column.values, [](const std::string& value) {
    return value.find_first_of(".,") != std::string::npos;
  });
  const bool divides =
      (column.varies_within_sku || shared) && (!numbers || whole) && !column.quantity_like;
  if (!named && !divides) return std::nullopt;
  return doubt(column,
               fmt::format("may tell sites or states apart, with {}", listed(column.values)),
               {"where", name + "=" + column.values.front()});
}

Warnings Survey::doubts() const {
  Warnings all;
  for (const Column& column : columns_) {
    if (column.filled == 0) continue;
    std::optional<Warning> found = doubt_of_sort(column);
    if (!found) found = doubt_of_unit(column);
    if (!found) found = doubt_of_values(column);
    if (found) all.push_back(*found);
  }
  return all;
}

}  // namespace leafroute

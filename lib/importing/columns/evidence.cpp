#include "importing/columns/evidence.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/string_map.hpp"
#include "importing/columns/matching.hpp"
#include "text/numbers.hpp"

namespace leafroute {
namespace {

// Exports round a row's weight, so that of a unit comes out a little different on each row.
constexpr double weight_tolerance = 0.02;

bool hints_at(const Header& header, Field field, std::size_t column) {
  return mentions(header.kind().words[to_index(field)].words, header.names[column]);
}

void take(Header& header, Field field, std::size_t column) {
  header.columns[to_index(field)] = column;
  header.by_words.set(to_index(field));
}

template <class Test>
std::size_t first_unread(const Header& header, Test passes) {
  for (std::size_t column = 0; column < header.names.size(); ++column) {
    if (!header.is_settled(column) && passes(column)) return column;
  }
  return no_column;
}

bool is_in_doubt(const Header& header, Field field) {
  if (!header.has(field) || header.chosen.contains(field)) return false;
  // A column headed "Location" often names the site, and one headed "Item?" holds a flag.
  return header.by_words[to_index(field)] || field == Field::location ||
         (field == Field::sku && header.keys[header.column(field)] != "sku");
}

void give_up_if_belied(Header& header, Field field, const Sample& sample) {
  std::size_t& column = header.columns[to_index(field)];
  if (!is_in_doubt(header, field) || sample.suits(column, field)) return;
  const std::vector<std::size_t> others = columns_headed_like(header, field);
  const auto better =
      std::ranges::find_if(others, [&](std::size_t other) { return sample.suits(other, field); });
  const std::size_t given_up = std::exchange(column, better == others.end() ? no_column : *better);
  if (column != no_column || field == Field::sku || field == Field::order) return;
  // Its rows will then be refused, each with its cause.
  if (!header.by_words[to_index(field)] || !header.unmet_needs().empty()) column = given_up;
}

// An order's "Product" may be a name, with the code that the stock uses in another column.
void prefer_known_skus(Header& header, const Sample& sample) {
  if (!header.kind().has(Field::order) || !is_in_doubt(header, Field::sku) ||
      !header.profile->name.empty())
    return;
  if (const ColumnSample& own = sample[header.column(Field::sku)]; own.mostly(own.skus)) return;
  const std::size_t better = first_unread(header, [&](std::size_t column) {
    const ColumnSample& values = sample[column];
    // Small numbers are codes by chance.
    return values.mostly(values.skus) &&
           (!values.mostly(values.numbers) || hints_at(header, Field::sku, column));
  });
  if (better != no_column) take(header, Field::sku, better);
}

void take_lot(Header& header, const Sample& sample) {
  if (!header.is_open(Field::lot)) return;
  const std::size_t lot = first_unread(header, [&](std::size_t column) {
    const ColumnSample& values = sample[column];
    if (values.filled == 0 || !hints_at(header, Field::lot, column)) return false;
    // In an order, a batch may as well be a cart.
    if (header.kind().has(Field::order)) return values.mostly(values.lots);
    return values.flags < values.filled && !mentions(word_list("of_a_lot"), header.names[column]) &&
           !hints_at(header, Field::quantity, column) && !hints_at(header, Field::expiry, column) &&
           !hints_at(header, Field::date, column) && !hints_at(header, Field::status, column);
  });
  if (lot != no_column) take(header, Field::lot, lot);
}

// A date of shipping that lies ahead is a plan. So is one that is headed like a plan.
void take_due(Header& header, const Sample& sample) {
  if (!header.is_open(Field::due)) return;
  const auto is_due = [&](std::size_t column) {
    const std::string& name = header.names[column];
    const ColumnSample& values = sample[column];
    if (!values.mostly(values.dates) || is_headed_like_a_past_event(name) ||
        mentions(word_list("payments"), name))
      return false;
    return mentions(word_list("planned"), name) ||
           (mentions(word_list("leaving"), name) && values.mostly(values.dates_ahead));
  };
  // Goods are picked for the day that they leave, which comes before their delivery.
  std::size_t due = first_unread(header, [&](std::size_t column) {
    return is_due(column) && mentions({"ship", "shipping", "dispatch"}, header.names[column]);
  });
  if (due == no_column) due = first_unread(header, is_due);
  if (due != no_column) take(header, Field::due, due);
}

// A unit weighs the same on each row of its SKU, while a row's weight grows with its quantity.
bool weight_is_of_the_row(const Header& header, const Sample& sample) {
  if (!header.has(Field::weight) || !header.has(Field::quantity) || !header.has(Field::sku))
    return false;
  const auto near = [](double a, double b) { return std::abs(a - b) <= weight_tolerance * a; };
  StringMap<std::pair<double, double>> first_of_sku;
  std::size_t of_unit = 0;
  std::size_t of_row = 0;
  for (const Sample::Texts& row : sample.rows()) {
    const double quantity = read_number(row[header.column(Field::quantity)]).either().value_or(0);
    const double weight = read_number(row[header.column(Field::weight)]).either().value_or(0);
    if (quantity <= 0 || weight <= 0) continue;
    const auto [first_quantity, first_weight] =
        first_of_sku.try_emplace(row[header.column(Field::sku)], quantity, weight).first->second;
    if (near(first_quantity, quantity)) continue;
    of_unit += near(first_weight, weight) ? 1U : 0U;
    of_row += near(first_weight / first_quantity, weight / quantity) ? 1U : 0U;
  }
  return of_row > of_unit;
}

// That a column holds a field, from the strongest to the weakest.
struct Signs {
  bool has_known_codes = false;
  bool has_no_other_codes = false;
  bool is_named_so = false;
  bool has_only_bins = false;
  bool repeats_as_it_should = false;
  bool is_named_as_a_code = false;
  bool may_matter = false;
  bool has_no_names = false;
  bool has_a_header = false;
  std::size_t different_codes = 0;

  auto operator<=>(const Signs&) const = default;
};

// None for a column that cannot hold it.
Signs signs_of(const Header& header, Field field, std::size_t column, const Sample& sample) {
  const ColumnSample& values = sample[column];
  const std::string& name = header.names[column];
  const bool named = hints_at(header, field, column) ||
                     (field == Field::order && mentions(word_list("like_orders"), name));
  // A bin such as 01.02.03 reads as a date.
  const bool is_bins = values.mostly(values.bins);
  const bool dated =
      values.mostly(values.dates) && !((named || is_bins) && field == Field::location);
  // A file without SKUs knows its goods by their barcodes or their names.
  const bool has_names = field == Field::sku && column == header.column(Field::name);
  const bool stands_in =
      has_names || (field == Field::sku && column == header.column(Field::barcode));
  if ((header.is_settled(column) && !stands_in) || values.filled == 0 || dated) return {};
  if (is_numeric(field) && !values.mostly(values.numbers)) return {};
  if (field != Field::location && !sample.suits(column, field)) return {};
  const bool is_skus = values.mostly(values.skus);
  const bool known = field == Field::location ? is_bins : field == Field::sku && is_skus;
  // Many files have no bins at all, so a column is not taken for them on no sign.
  if (field == Field::location && !known && !named) return {};
  return {.has_known_codes = known,
          // Small numbers are bins or SKUs by chance.
          .has_no_other_codes = !(is_bins || is_skus) || values.mostly(values.numbers),
          .is_named_so = named,
          .has_only_bins = field == Field::location && values.bins == values.filled,
          .repeats_as_it_should =
              field == Field::order
                  ? sample.groups_rows(column)
                  : known || 2 * sample.distinct_values(column) > sample.rows().size(),
          .is_named_as_a_code = mentions(word_list("codes"), name),
          .may_matter = stands_in || !mentions(word_list("harmless"), name),
          .has_no_names = !has_names,
          .has_a_header = !name.empty(),
          .different_codes = known ? sample.distinct_values(column) : 0};
}

}  // namespace

bool is_headed_like_a_past_event(const std::string& name) {
  return (mentions(word_list("past_events"), name) || mentions(word_list("finished"), name)) &&
         !mentions(word_list("planned"), name);
}

void weigh_evidence(Header& header, const Sample& sample) {
  for (const Field field : header.kind().fields) give_up_if_belied(header, field, sample);
  prefer_known_skus(header, sample);
  take_lot(header, sample);
  take_due(header, sample);
  header.weight_of_row = weight_is_of_the_row(header, sample);
}

std::pair<Field, std::size_t> likeliest_column(const Header& header,
                                               const std::vector<Field>& fields,
                                               const Sample& sample) {
  std::pair<Field, std::size_t> best{fields.front(), no_column};
  Signs best_signs;
  for (const Field field : fields) {
    for (std::size_t column = 0; column < header.names.size(); ++column) {
      const Signs signs = signs_of(header, field, column, sample);
      if (signs <= best_signs) continue;
      best_signs = signs;
      best = {field, column};
    }
  }
  return best;
}

}  // namespace leafroute

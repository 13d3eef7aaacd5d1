#include "importing/columns/record.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "importing/columns/status.hpp"
#include "text/dates.hpp"
#include "text/escape.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

bool is_among(std::string_view text, std::initializer_list<std::string_view> words) {
  return std::ranges::count(words, text) > 0;
}

// Exports guard its digits with an apostrophe, group them as the label does, or make a float of it.
std::string as_scanned(std::string barcode) {
  if (barcode.starts_with('\'')) barcode.erase(0, 1);
  std::string digits = barcode.substr(0, barcode.size() - (barcode.ends_with(".0") ? 2 : 0));
  std::erase(digits, ' ');
  return digits.find_first_not_of("0123456789") == std::string::npos ? digits : barcode;
}

// What a spreadsheet makes of a long barcode: 4.00638E+12.
bool is_rounded_barcode(std::string_view code) {
  return code.size() > 6 && (code[1] == '.' || code[1] == ',') &&
         (code.find("E+") != std::string_view::npos || code.find("e+") != std::string_view::npos) &&
         read_number(code).either();
}

}  // namespace

Record::Record(const std::string& file, const Header& header, const ReadOptions& options)
    : file_(file), header_(header), options_(options) {
  std::ranges::copy_if(header.kind().fields, std::back_inserter(present_),
                       [&](Field field) { return has(field); });
}

void Record::load(const Row& row) {
  row_ = &row;
  for (const Field field : present_) cells_[to_index(field)] = row.cell(header_.column(field));
  for (const auto& [field, pattern] : header_.patterns) {
    pattern.fill(row, rewritten_[to_index(field)]);
    cells_[to_index(field)] = {rewritten_[to_index(field)]};
  }
  if (has(Field::x) && header_.column(Field::x) == header_.column(Field::y)) split_point();
  for (const auto& [field, key] : header_.profile->if_blank) {
    if (has(field) && text(field).empty()) cells_[to_index(field)] = row.cell(header_.find(key));
  }
  for (const auto& [field, cleaners] : header_.profile->clean) {
    for (const Cleaner clean : cleaners) cells_[to_index(field)].text = clean(text(field));
  }
  for (const Field field : present_) {
    if (may_be_decomposed(text(field)))
      cells_[to_index(field)].text = rewritten_[to_index(field)] = to_nfc(text(field));
  }
}

// "[0.5, 1]", "(0,5; 1)" or "POINT (0.5 1)".
void Record::split_point() {
  std::string_view point = text(Field::x);
  point.remove_prefix(std::min(point.find_first_of("0123456789-+."), point.size()));
  point = point.substr(0, point.find_last_of("0123456789") + 1);
  for (const std::string_view separator : {";", "|", "/", ", ", " ", ","}) {
    const std::size_t at = point.find(separator);
    if (at == std::string_view::npos) continue;
    // A third number is a height. With bare commas, it could be a decimal part instead.
    const std::string_view rest = trimmed(point.substr(at + separator.size()));
    if (separator == "," && rest.find(',') != std::string_view::npos) break;
    cells_[to_index(Field::x)] = {trimmed(point.substr(0, at))};
    cells_[to_index(Field::y)] = {trimmed(rest.substr(0, rest.find(separator)))};
    return;
  }
  if (!point.empty()) refuse(Field::x, "is not a pair of numbers");
}

bool Record::is_tentative(Field field) const {
  if (field == Field::weight || field == Field::received) return header_.by_words[to_index(field)];
  if (field == Field::volume && header_.kind().name != "items")
    return !header_.chosen.contains(field);
  const bool adds = (field >= Field::reserve && field <= Field::date) || field == Field::level ||
                    field == Field::pick_class || field == Field::barcode;
  return adds && !header_.chosen.contains(field);
}

void Record::give_up(Field field, std::string_view cause) {
  if (!is_tentative(field)) refuse(field, cause);
  // The date of an open order changes nothing that is picked.
  if (field == Field::date && header_.kind().name == "orders") return;
  assume(fmt::format("the value under {} {}, and is left out",
                     cited(header_.names[header_.column(field)]), cause));
}

void Record::refuse(Field field, std::string_view cause) const {
  if (text(field).empty()) throw BadRow(fmt::format("the {} is blank", field_name(field)));
  throw BadRow(fmt::format("the {} {} {}", field_name(field), cited(text(field)), cause));
}

std::string_view Record::code(Field field) const {
  const std::string_view code = text(field);
  if (code.size() > limits::code_bytes)
    refuse(field, fmt::format("is longer than the limit of {} bytes", limits::code_bytes));
  if (code.starts_with('#') &&
      is_among(code, {"#N/A", "#NULL!", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#SPILL!",
                      "#CALC!", "#FIELD!", "#NV", "#WERT!", "#BEZUG!"})) {
    refuse(field, "is a spreadsheet error");
  }
  if (is_rounded_barcode(code))
    refuse(field,
           "has lost digits as a number; format that column as text, or read it with dtype=str");
  // A quote left open swallows whole rows, up to the next quote.
  if (code.find('\n') != std::string_view::npos)
    refuse(field, "runs over several lines; is a quote left open?");
  return code;
}

std::string_view Record::required_code(Field field) const {
  if (text(field).empty()) refuse(field, "");
  return code(field);
}

std::vector<std::string> Record::barcodes() {
  const std::string_view cell = text(Field::barcode);
  if (is_rounded_barcode(cell)) {
    give_up(Field::barcode, "has lost digits as a number");
    return {};
  }
  std::string listed(cell);
  std::ranges::replace_if(
      listed, [](char c) { return c == ';' || c == '|' || c == '\n'; }, ',');
  std::vector<std::string> codes = split(listed, ',');
  std::ranges::transform(codes, codes.begin(), as_scanned);
  // A dash, a zero or "n/a" stands for none.
  std::erase_if(codes, [](const std::string& code) {
    return code.find_first_of("123456789") == std::string::npos;
  });
  return codes;
}

// Whether the values of a column that have only one reading all have the first, or all the second.
template <class T>
std::optional<bool> Record::evidence(std::size_t column,
                                     Readings<T> (*read)(std::string_view)) const {
  bool first = false;
  bool second = false;
  header_.sheet->for_each_row([&](const Row& row) {
    if (row.number <= header_.row || row.cell(column).number) return true;
    const Readings<T> readings = read(row.cell(column).text);
    first = first || (readings.first && !readings.second);
    second = second || (readings.second && !readings.first);
    return true;
  });
  return first != second ? std::optional(first) : std::nullopt;
}

// The field's own column speaks first, and then the others of its sort.
template <class T>
std::optional<bool> Record::column_evidence(Field field, std::initializer_list<Field> alike,
                                            Readings<T> (*read)(std::string_view)) {
  const auto [entry, added] = settled_.try_emplace(field);
  std::optional<bool>& verdict = entry->second;
  if (!added) return verdict;
  verdict = evidence(header_.column(field), read);
  for (const Field other : alike) {
    if (!verdict && other != field && has(other)) verdict = evidence(header_.column(other), read);
  }
  return verdict;
}

std::optional<bool> Record::uses_decimal_point(Field field) {
  const auto numeric = {Field::quantity, Field::weight, Field::x,  Field::y,
                        Field::x1,       Field::y1,     Field::x2, Field::y2};
  if (const auto point = column_evidence(field, numeric, read_number)) return *point;
  // Those who write 1.234 for a thousand do not part their fields with commas.
  if (header_.sheet->delimiter() == ',' && text(field).find(',') == std::string_view::npos)
    return true;
  if (is_tentative(field)) return std::nullopt;
  fail_suggesting({{"decimal", "point"}, {"decimal", "comma"}},
                  "{}, row {}: the {} {} could have a decimal mark or a thousands mark", file_,
                  row_->number, field_name(field), cited(text(field)));
}

std::optional<double> Record::number(Field field) {
  const Cell& cell = cells_[to_index(field)];
  if (cell.number || cell.text.empty()) return cell.number;
  const Readings<double> readings = read_number(cell.text);
  std::optional<bool> point = options_.decimal_point;
  if (!point && readings.ambiguous()) point = uses_decimal_point(field);
  std::optional<double> value = readings.ambiguous() ? std::nullopt : readings.either();
  if (point) value = *point ? readings.first : readings.second;
  if (!value) give_up(field, "is not a number");
  return value;
}

double Record::required_number(Field field) {
  if (const auto value = number(field)) return *value;
  refuse(field, "");
}

std::optional<int> Record::whole(Field field) {
  const std::optional<double> value = number(field);
  if (!value) return std::nullopt;
  if (*value == std::round(*value) && std::abs(*value) <= limits::count)
    return static_cast<int>(*value);
  give_up(field, "is not a whole number");
  return std::nullopt;
}

std::optional<Record::Amount> Record::measure(Field field, Measure measure) {
  if (text(field).empty()) return std::nullopt;
  Cell& cell = cells_[to_index(field)];
  std::optional<double> unit = unit_in(cell.text, measure);
  if (unit) cell.text = without_unit(cell.text);
  if (!unit) unit = unit_in(header_.names[header_.column(field)], measure);
  const std::optional<double> value = number(field);
  if (!value) return std::nullopt;
  if (*value < 0 || *value > limits::quantity) refuse(field, "is out of range");
  return Amount{*value * unit.value_or(1), unit.has_value()};
}

Quantity Record::quantity(Field field) {
  // Whether it is meant for each row or for them all, only its writer knows.
  if (cells_[to_index(field)].merged)
    refuse(field, "is in a cell that is merged with the row above");
  const double units = required_number(field);
  if (std::abs(units) > limits::quantity)
    refuse(field, fmt::format("is beyond the limit of {:.0f}", limits::quantity));
  return to_quantity(units);
}

std::optional<bool> Record::puts_day_first(Field field) {
  if (const auto day_first = column_evidence(
          field, {Field::expiry, Field::received, Field::due, Field::date}, read_date))
    return *day_first;
  if (header_.profile->day_first || is_tentative(field)) return header_.profile->day_first;
  fail_suggesting({{"dates", "dmy"}, {"dates", "mdy"}},
                  "{}, row {}: the {} {} could have the day or the month first", file_,
                  row_->number, field_name(field), cited(text(field)));
}

Date Record::date(Field field) {
  // SAP writes zeros for no date, and pandas NaT.
  const bool none =
      text(field).find_first_not_of("0.-/") == std::string_view::npos ||
      is_among(lower_case(text(field)), {"n/a", "na", "nat", "none", "null", "never"});
  if (none) return no_date;
  const std::optional<double> serial = cells_[to_index(field)].number;
  const double offset = header_.sheet->day_offset();
  const bool shifted = serial && offset != 0 && date_of_serial(*serial);
  const Readings<Date> readings =
      read_date(shifted ? fmt::format("{}", *serial + offset) : std::string(text(field)));
  std::optional<bool> day_first = options_.day_first;
  if (!day_first && readings.ambiguous()) day_first = puts_day_first(field);
  std::optional<Date> value = readings.ambiguous() ? std::nullopt : readings.either();
  if (day_first) value = *day_first ? readings.first : readings.second;
  if (!value)
    give_up(field,
            readings.ambiguous() ? "could have the day or the month first" : "is not a date");
  return value.value_or(no_date);
}

std::string Record::moment(Field field) {
  const Date day = text(field).empty() ? no_date : date(field);
  if (day == no_date) return "";
  std::string moment = moment_text(day, text(field));
  if (moment.empty()) give_up(field, "has no time of day that can be read");
  return moment;
}

std::optional<double> Record::priority() {
  const std::string_view word = text(Field::priority);
  if (word.empty()) return std::nullopt;
  if (const auto number = read_number(word).either()) return number;
  for (const auto& [list, level] :
       {std::pair{"urgent", 2}, {"high", 1}, {"normal", 0}, {"low", -1}}) {
    if (is_one_of(word_list(list), word)) return level;
  }
  give_up(Field::priority, "is neither a number nor a word such as urgent");
  return std::nullopt;
}

std::optional<bool> Record::flag(Field field) {
  if (text(field).empty()) return std::nullopt;
  if (const auto flag = read_flag(text(field))) return flag;
  give_up(field, "is neither yes nor no");
  return std::nullopt;
}

}  // namespace leafroute

#include "importing/table_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "base/fail.hpp"
#include "text/escape.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "text/wording.hpp"

namespace leafroute {
namespace {

constexpr std::size_t bad_rows_listed = 8;
constexpr std::size_t bad_rows_counted = 10'000;  // By then it is plainly the wrong file.

bool is_filled(const Cell& cell) { return !cell.text.empty(); }

// "Shelf A (12)"
bool ends_in_count(std::string_view text) {
  const std::size_t open = text.rfind(" (");
  return open != std::string_view::npos && text.ends_with(')') &&
         plain_number(text.substr(open + 2, text.size() - open - 3));
}

}  // namespace

TableReader::TableReader(const std::string& path, const std::string& kind, ReadOptions options)
    : file_(path),
      options_(std::move(options)),
      header_(find_header(file_, kind, options_)),
      record_(file_.name(), header_, options_) {
  for (const auto& [name, value] : options_.where) {
    where_.emplace_back(header_.find(header_key(name)), value);
    if (where_.back().first == no_column)
      fail_suggesting({{"where"}}, "{} has no column {} to choose rows by", file_.name(),
                      cited(name));
  }
  for (const std::string& key : header_.profile->first_row_only) carried_[header_.find(key)];
  if (options_.fill_down || !carried_.empty()) carried_[header_.column(Field::order)];
  carried_.erase(no_column);
}

void TableReader::read(const Visit& take, const Visit& left_out) {
  header_.sheet->for_each_row([&](const Row& row) {
    if (row.number <= header_.row) return true;
    if (row.number % 16'384 == 0) progress(static_cast<std::size_t>(row.share * 1000), 1000);
    try {
      read_row(row, take, left_out);
    } catch (const BadRow& bad) {
      reject(row, bad.what());
    }
    return on_rejected || rejected_ < bad_rows_counted;
  });
  if (rejected_ == 0 || on_rejected) return;
  fail(ErrorCode::bad_rows, "{} has {}{}:\n{}", file_.name(),
       rejected_ == bad_rows_counted ? "at least " : "", counted(rejected_, "bad row"),
       first_bad_rows());
}

void TableReader::read_row(const Row& row, const Visit& take, const Visit& left_out) {
  if (const std::string_view reason = why_not_data(row); !reason.empty()) {
    ++passed_over_[std::string(reason)];
    return;
  }
  const Row& filled = with_order_cells(row);
  record_.load(filled);
  if (std::ranges::any_of(
          where_, [&](const auto& test) { return filled.cell(test.first).text != test.second; })) {
    ++passed_over_["not chosen"];
    return;
  }
  ++data_rows_;
  if (const SkipRule* rule = skip_rule(filled)) {
    if (left_out && rule->when != SkipRule::When::group_heading) left_out(record_);
    ++passed_over_[rule->reason];
    return;
  }
  const auto extra = std::span(row.cells).subspan(std::min(row.cells.size(), header_.names.size()));
  if (header_.sheet->delimiter() != 0 && std::ranges::any_of(extra, is_filled)) {
    throw BadRow(fmt::format(
        "it has {} fields and the header has {}; put quotes around values that hold the separator",
        row.cells.size(), header_.names.size()));
  }
  check_site(filled);
  take(record_);
  ++taken_;
}

// Why a row is part of the sheet's presentation and no data; empty if it is data.
std::string_view TableReader::why_not_data(const Row& row) const {
  const auto first = std::ranges::find_if(row.cells, is_filled);
  if (first == row.cells.end()) return "empty";
  bool complete = true;
  bool repeats_header = true;
  for (const auto& group : header_.profile->needs) {
    bool filled = false;
    for (const Field field : group) {
      const std::size_t column = header_.column(field);
      filled = filled || is_filled(row.cell(column));
      repeats_header =
          repeats_header && (column == no_column || row.cell(column).text == header_.names[column]);
    }
    complete = complete && filled;
  }
  if (repeats_header) return "repeated header";
  if (complete && first->text != "Total" && first->text != "TOTAL") return "";

  // A totals row has its label, or none, and otherwise only numbers where the codes should be.
  const auto is_sum = [](const Cell& cell) {
    return cell.text.empty() || cell.text == "-" || read_number(cell.text).either();
  };
  const bool has_codes =
      std::ranges::any_of(std::array{Field::order, Field::sku, Field::location}, [&](Field field) {
        const Cell cell = row.cell(header_.column(field));
        return is_filled(cell) && cell.text != "-" && !is_totals_label(cell.text);
      });
  const bool labelled =
      std::ranges::any_of(row.cells, [](const Cell& cell) { return is_totals_label(cell.text); });
  const bool unlabelled = record_.has(Field::quantity) && std::ranges::all_of(row.cells, is_sum);
  return !has_codes && (labelled || unlabelled) ? "totals" : "";
}

// Some systems give an order's own fields on its first row alone.
const Row& TableReader::with_order_cells(const Row& row) {
  const std::size_t order = header_.column(Field::order);
  if (!carried_.contains(order)) return row;
  const bool same_order =
      row.cell(order).text.empty() || row.cell(order).text == carried_.at(order);
  filled_ = row;
  filled_.cells.resize(std::max(row.cells.size(), header_.names.size()));
  for (auto& [column, text] : carried_) {
    if (!same_order || is_filled(row.cell(column))) text = row.cell(column).text;
    filled_.cells[column].text = text;
  }
  return filled_;
}

const SkipRule* TableReader::skip_rule(const Row& row) const {
  const auto& rules = header_.profile->skip;
  const auto found = std::ranges::find_if(rules, [&](const SkipRule& rule) {
    const std::string_view text =
        rule.header.empty() ? record_.text(rule.field) : row.cell(header_.find(rule.header)).text;
    switch (rule.when) {
      case SkipRule::When::blank:
        return text.empty() && record_.has(rule.field);
      case SkipRule::When::filled:
        return !text.empty();
      case SkipRule::When::one_of:
        return std::ranges::count(rule.values, lower_case(text)) > 0;
      default:
        return ends_in_count(row.cell(0).text) &&
               (record_.text(Field::sku).empty() ||
                (record_.has(Field::location) && record_.text(Field::location).empty()));
    }
  });
  return found == rules.end() ? nullptr : &*found;
}

// Two sites may use the same bin names, and a database is one warehouse.
void TableReader::check_site(const Row& row) {
  if (header_.profile->site.empty()) return;
  const std::size_t column = header_.find(header_.profile->site);
  const std::string_view site = row.cell(column).text;
  if (site_.empty()) site_ = site;
  if (site.empty() || site == site_ || column == header_.column(Field::location)) return;
  fail_suggesting({{"where", header_.names[column] + "=" + site_}},
                  "{}, row {}: there is stock at two sites, {} and {}; choose one", file_.name(),
                  row.number, cited(site_), cited(site));
}

void TableReader::pass_over(const std::string& reason) {
  ++passed_over_[reason];
  --taken_;  // read_row() counts it when `take` returns.
}

bool TableReader::lists_next_bad_row() const { return listed_.size() < bad_rows_listed; }

void TableReader::reject(const Row& row, const std::string& cause) {
  ++rejected_;
  if (lists_next_bad_row())
    listed_.push_back(fmt::format("  {}, row {}: {}", file_.name(), row.number, cause));
  if (!on_rejected) return;
  std::vector<std::string> cells(row.cells.size());
  std::ranges::transform(row.cells, cells.begin(),
                         [](const Cell& cell) { return json_string(cell.text); });
  on_rejected({row.number, cause, fmt::format("[{}]", fmt::join(cells, ","))});
}

std::string TableReader::first_bad_rows() const {
  const std::string lines = fmt::format("{}", fmt::join(listed_, "\n"));
  return rejected_ > listed_.size()
             ? fmt::format("{}\n  and {} more", lines, rejected_ - listed_.size())
             : lines;
}

}  // namespace leafroute

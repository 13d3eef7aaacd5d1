#include "importing/row_shapes.hpp"

#include <algorithm>

#include "text/numbers.hpp"
#include "text/table_text.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

bool is_filled(const Cell& cell) { return !cell.text.empty(); }

// What a formula gives where it has been filled down past the data.
bool is_leftover(const Cell& cell) {
  return cell.text.empty() || cell.text == "0" || lower_case(cell.text) == "false" ||
         cell.text == "#N/A";
}

// As in a line that is ruled under a header, or fences a pasted table.
bool is_ruling(const Cell& cell) {
  return cell.text.find_first_not_of("-=_`~ ") == std::string_view::npos;
}

bool is_totals_label(std::string_view text) {
  const Words& labels = word_list("totals");
  return is_one_of(labels, text) || is_one_of(labels, text.substr(0, text.find(' ')));
}

bool looks_like_a_row(const std::vector<std::string>& cells, const Header& header,
                      const KnownCodes& known) {
  const auto cell = [&](Field field) {
    return header.column(field) < cells.size() ? std::string_view(cells[header.column(field)]) : "";
  };
  if (known.is_bin && known.is_bin(cell(Field::location))) return true;
  if (known.is_sku && known.is_sku(cell(Field::sku))) return true;
  const auto is_number = [&](Field field) { return read_number(cell(field)).either().has_value(); };
  return cells.size() == header.names.size() &&
         (is_number(Field::quantity) || is_number(Field::x) || is_number(Field::x1));
}

}  // namespace

std::string_view why_not_data(const Row& row, const Header& header) {
  const auto first = std::ranges::find_if(row.cells, is_filled);
  if (std::ranges::all_of(row.cells, is_ruling)) return "empty";
  bool complete = true;
  bool repeats_header = true;
  for (const auto& group : header.kind().needs) {
    bool filled = false;
    for (const Field field : group) {
      const std::size_t column = header.column(field);
      filled = filled || is_filled(row.cell(column));
      repeats_header =
          repeats_header && (column == no_column || row.cell(column).text == header.names[column]);
    }
    complete = complete && filled;
  }
  if (repeats_header) return "repeated header";
  if (complete && first->text != "Total" && first->text != "TOTAL") return "";

  const auto is_read = [&](Field field) { return is_filled(row.cell(header.column(field))); };
  if (std::ranges::none_of(header.kind().fields, is_read) &&
      std::ranges::all_of(row.cells, is_leftover))
    return "empty";

  // A totals row has its label, or none, and otherwise only numbers where the codes should be.
  const auto is_sum = [](const Cell& cell) {
    return cell.text.empty() || cell.text == "-" || read_number(cell.text).either();
  };
  const bool has_codes =
      std::ranges::any_of(std::array{Field::order, Field::sku, Field::location}, [&](Field field) {
        const Cell cell = row.cell(header.column(field));
        return is_filled(cell) && cell.text != "-" && !is_totals_label(cell.text);
      });
  const bool labelled =
      std::ranges::any_of(row.cells, [](const Cell& cell) { return is_totals_label(cell.text); });
  const bool unlabelled = header.has(Field::quantity) && std::ranges::all_of(row.cells, is_sum);
  return !has_codes && (labelled || unlabelled) ? "totals" : "";
}

bool swallows_rows(const Row& row, const Header& header, const KnownCodes& known) {
  // The row as it would be split if it had no quotes.
  std::string text;
  const char delimiter = header.sheet->delimiter();
  for (const Cell& cell : row.cells) (text += cell.text) += delimiter;
  text.pop_back();
  const std::vector<std::string> lines = split(text, '\n');
  const auto rows = std::ranges::count_if(lines, [&](const std::string& line) {
    const std::vector<std::string> cells = split(line, delimiter);
    return cells.size() + 1 >= header.names.size() && cells.size() > 1 &&
           looks_like_a_row(cells, header, known);
  });
  return rows > 1;
}

}  // namespace leafroute

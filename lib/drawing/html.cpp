#include "drawing/html.hpp"

#include <algorithm>

#include "base/embedded.hpp"
#include "base/fail.hpp"
#include "drawing/barcode.hpp"
#include "drawing/markup.hpp"
#include "text/table_text.hpp"
#include "text/wording.hpp"

namespace leafroute {
namespace {

// "saved_percent" is shown as "Saved %".
std::string column_title(std::string name) {
  if (name == "sku") return "SKU";
  if (name == "order_ref") return "Order";
  if (name == "ci95") return "95% interval (\u00b1)";
  if (name == "ms") return "Time (ms)";
  if (name == "vs_s_shape") return "Vs S-shape";
  std::ranges::replace(name, '_', ' ');
  if (name.ends_with("percent")) name = name.substr(0, name.size() - 7) + "%";
  if (name[0] >= 'a') name[0] = static_cast<char>(name[0] - 'a' + 'A');
  return name;
}

std::string cell_text(const Value& value, int decimals) {
  if (const auto* whole = std::get_if<std::int64_t>(&value))
    return grouped(static_cast<double>(*whole));
  const auto* number = std::get_if<double>(&value);
  return number != nullptr && *number >= 1000 ? grouped(*number, decimals)
                                              : aligned_text(value, decimals);
}

}  // namespace

std::string page_file(std::string_view name) {
  const std::vector<EmbeddedFile> files = page_files();
  const auto found = std::ranges::find(files, name, &EmbeddedFile::name);
  if (found == files.end()) fail("the page file {} was not built in", name);
  return std::string(found->text);
}

std::string fill_page(std::string_view name, const std::map<std::string_view, std::string>& parts) {
  const std::string page = page_file(name);
  std::string out;
  std::size_t done = 0;
  for (auto open = page.find("{{"); open != std::string::npos; open = page.find("{{", done)) {
    const std::size_t close = page.find("}}", open);
    out.append(page, done, open - done).append(parts.at(page.substr(open + 2, close - open - 2)));
    done = close + 2;
  }
  return out.append(page, done);
}

std::string html_table(const Table& table, std::string_view caption, std::size_t most_rows,
                       std::string_view barcoded) {
  if (table.rows.empty()) return "";
  std::vector<std::string> rows(std::min(table.rows.size(), most_rows));
  std::string head;
  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    const bool numeric =
        std::ranges::any_of(table.rows, [&](const Values& row) { return is_number(row[column]); });
    const char* style = numeric ? R"( class="number")" : "";
    const int decimals = column_decimals(table, column);
    head += fmt::format(R"(<th scope="col"{}>{}</th>)", style,
                        markup(column_title(table.columns[column])));
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const Value& cell = table.rows[row][column];
      rows[row] += fmt::format("<td{}>{}{}</td>", style, markup(cell_text(cell, decimals)),
                               table.columns[column] == barcoded ? barcode(exact_text(cell)) : "");
    }
  }
  std::string title = markup(caption);
  if (rows.size() < table.rows.size())
    title += fmt::format(" (the first {} of {})", rows.size(), counted(table.rows.size(), "row"));
  std::string out = fmt::format(
      R"(<p class="caption">{0}</p><div class="scroll" tabindex="0" role="region" aria-label="{0}">)"
      "<table><thead><tr>{1}</tr></thead><tbody>",
      title, head);
  for (const std::string& row : rows) out += "<tr>" + row + "</tr>";
  return out + "</tbody></table></div>";
}

}  // namespace leafroute

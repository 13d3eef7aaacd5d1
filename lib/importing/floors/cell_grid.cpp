#include "importing/floors/cell_grid.hpp"

#include <fmt/format.h>
#include <algorithm>
#include "base/fail.hpp"
#include "base/limits.hpp"
#include "importing/formats/sheet.hpp"
#include "text/escape.hpp"
#include "text/unicode.hpp"

namespace leafroute {
namespace {

using Place = CellGrid::Place;

bool is_io(std::string_view text) { return lower_case(text) == "io" || lower_case(text) == "i/o"; }

// The delimiter, or the sheet, that gives the I/O point a cell of its own.
const Sheet& sheet_with_io(const Sheets& sheets, const InputFile& file) {
  for (const auto& sheet : sheets) {
    bool found = false;
    sheet->for_each_row([&](const Row& row) {
      return !(found = std::ranges::any_of(row.cells, is_io, &Cell::text) &&
                       (row.cells.size() > 1 || sheet->delimiter() == 0));
    });
    if (found) return *sheet;
  }
  fail("{} has no cell that says IO, for the point where walks start", file.name());
}

void flood_from_io(CellGrid& grid, const std::vector<Place>& solid) {
  std::vector<bool> free(grid.index({0, grid.rows}), true);
  for (const Place place : solid) free[grid.index(place)] = false;
  grid.walkable.resize(free.size());
  for (std::vector<Place> waiting{grid.io}; !waiting.empty();) {
    const auto [column, row] = waiting.back();
    waiting.pop_back();
    if (!grid.contains({column, row}) || !free[grid.index({column, row})]) continue;
    free[grid.index({column, row})] = false;
    grid.walkable[grid.index({column, row})] = true;
    waiting.insert(waiting.end(),
                   {{column - 1, row}, {column + 1, row}, {column, row - 1}, {column, row + 1}});
  }
}

}  // namespace

std::string CellGrid::Place::name() const {
  std::string letters;
  for (int number = column + 1; number > 0; number = (number - 1) / 26)
    letters.insert(letters.begin(), static_cast<char>('A' + (number - 1) % 26));
  return fmt::format("{}{}", letters, row + 1);
}

CellGrid read_cell_grid(const InputFile& file, const ReadOptions& options) {
  const Sheets sheets = open_sheets(file, options.sheet, options.encoding);
  CellGrid grid;
  std::vector<Place> solid;
  std::optional<Place> io;
  sheet_with_io(sheets, file).for_each_row([&](const Row& row) {
    if (row.number * std::max(row.cells.size(), static_cast<std::size_t>(grid.columns)) >
        limits::map_cells)
      fail("{} has more cells than the limit of {}", file.name(), limits::map_cells);
    if (row.cells.size() < 2 && row.cell(0).text.empty()) return true;  // A blank line.
    grid.rows = static_cast<int>(row.number);
    grid.columns = std::max(grid.columns, static_cast<int>(row.cells.size()));
    for (Place place{-1, grid.rows - 1}; const Cell& cell : row.cells) {
      ++place.column;
      if (is_io(cell.text) && io && !cell.merged)
        fail("{} says IO in both {} and {}", file.name(), io->name(), place.name());
      if (is_io(cell.text)) io = io.value_or(place);
      if (cell.text.empty() || is_io(cell.text)) continue;
      solid.push_back(place);
      if (cell.text.size() > limits::code_bytes)
        fail("{}, cell {}: the code is longer than the limit of {} bytes", file.name(),
             place.name(), limits::code_bytes);
      if (cell.text.find_first_not_of('#') != std::string_view::npos)
        grid.bins.emplace_back(place, to_nfc(cell.text));
    }
    return true;
  });
  grid.io = io.value();
  flood_from_io(grid, solid);
  return grid;
}

}  // namespace leafroute

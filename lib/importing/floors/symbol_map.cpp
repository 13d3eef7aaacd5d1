#include "importing/floors/symbol_map.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "base/fail.hpp"
#include "importing/floors/code_runs.hpp"
#include "text/escape.hpp"
#include "text/unicode.hpp"
#include "text/wording.hpp"

namespace leafroute {
namespace {

constexpr std::size_t most_symbols = 12;
constexpr std::size_t symbols_offered = 2;

// The others, such as # and arrows, mean the same on every map.
bool needs_a_meaning(const std::string& text) { return letters_in(text) > 0 || has_a_digit(text); }

}  // namespace

void refuse_if_of_symbols(const MapSheet& sheet, const CellGrid& read, const std::string& file) {
  std::map<std::string, std::vector<CellGrid::Place>> cells;
  for (const auto& [place, text] : sheet.texts) cells[text].push_back(place);
  if (cells.size() > most_symbols) return;
  // A code stands in one place. It may fill a rack, but not the floor on which walks start.
  const auto is_no_code = [&](const auto& bin) {
    return bin.second == sheet.start_text || count_pieces(cells.at(bin.second)) > 1 ||
           (cells.contains(sheet.start_text) && !has_a_digit(bin.second));
  };
  std::set<std::string> seen;
  if (!read.bins.empty() && std::ranges::none_of(read.bins, [&](const auto& bin) {
        return seen.insert(bin.second).second && is_no_code(bin);
      }))
    return;

  // Racks stand in more pieces than walls and rooms do.
  std::vector<std::pair<std::size_t, std::string>> by_pieces;
  for (const auto& [text, places] : cells) {
    if (text != sheet.start_text && needs_a_meaning(text) && places.size() > 1)
      by_pieces.emplace_back(count_pieces(places), text);
  }
  if (by_pieces.empty()) return;
  std::ranges::sort(by_pieces, std::greater<>());
  Examples symbols(most_symbols);
  Settings ways;
  for (const auto& entry : by_pieces) {
    symbols.add(entry.second);
    if (ways.size() < symbols_offered) ways.push_back({"racks", entry.second});
  }
  fail_suggesting(ways, "{} has no codes of bins, only symbols. Racks may be {}", file,
                  symbols.text());
}

std::vector<Assumption> replace_symbols(MapSheet& sheet, const CreateRequest& request,
                                        const std::string& file) {
  std::set<std::string> unused(request.racks.begin(), request.racks.end());
  unused.insert(request.ways.begin(), request.ways.end());
  std::set<std::string> walls;
  for (auto& [place, text] : sheet.texts) {
    unused.erase(text);
    if (std::ranges::count(request.racks, text) > 0) {
      text = place.name();
    } else if (text == sheet.start_text || std::ranges::count(request.ways, text) > 0) {
      text.clear();
    } else if (needs_a_meaning(text)) {
      walls.insert(std::exchange(text, "#"));
    }
  }
  unused.erase(sheet.start_text);
  if (!unused.empty()) fail("{} has no cell that says {}", file, cited(*unused.begin()));
  std::erase_if(sheet.texts, [](const auto& entry) { return entry.second.empty(); });

  std::vector<Assumption> taken = {
      {"each cell of a rack is a bin, and is named like its cell", {}}};
  Examples named(most_symbols);
  for (const std::string& symbol : walls) named.add(symbol);
  if (!walls.empty())
    taken.push_back(
        {"unless they are given as ways, these symbols are walls: " + named.text(), {}});
  return taken;
}

void drop_hidden_cells(CellGrid& grid) {
  Examples hidden;
  std::erase_if(grid.bins, [&](const auto& bin) {
    if (grid.is_reached(bin.first)) return false;
    hidden.add(bin.second);
    return true;
  });
  if (hidden.count() == 0) return;
  grid.warnings.push_back(
      {fmt::format("no way from the start leads beside {}, which get no bin: {}",
                   counted(hidden.count(), "cell of a rack", "cells of racks"), hidden.text())});
}

}  // namespace leafroute

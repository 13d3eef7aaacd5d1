#include "importing/floors/coded_floor.hpp"

#include <map>
#include <numeric>
#include <set>

#include <fmt/format.h>
#include <algorithm>
#include <utility>
#include "base/fail.hpp"
#include "importing/floors/code_reader.hpp"
#include "text/escape.hpp"
#include "text/wording.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute {
namespace {

// An export lists only the bins that hold something, so a gap in the numbers is kept as empty
// aisles or bays. A larger one than this is taken for a jump in the numbering.
constexpr long most_aisles_skipped = 8;
constexpr long most_bays_skipped = 50;
// An aisle's name that is this much longer than the usual is a word, such as DOCK.
constexpr std::size_t word_letters = 2;
constexpr std::size_t most_codes_listed = 30;
constexpr std::size_t inexact_codes_listed = 2;

using AisleKey = std::pair<std::string, long>;
using Places = std::vector<std::pair<std::string, CodedPlace>>;

AisleKey key_of(const CodedPlace& place) { return {place.zone, number_of(place.aisle)}; }

// Takes out those that only look like bins.
Places places_of(const std::vector<std::string>& codes, const CodeReader& reader,
                 std::vector<std::string>& elsewhere) {
  Places places;
  std::vector<std::size_t> lengths;
  std::set<AisleKey> aisles;
  for (const std::string& code : codes) {
    const auto place = reader.read(code);
    if (place) places.emplace_back(code, *place);
    if (!place) elsewhere.push_back(code);
    if (!place || !place->exact) continue;
    lengths.push_back(place->aisle.size());
    aisles.insert(key_of(*place));
  }
  std::ranges::sort(lengths);
  std::erase_if(places, [&](const auto& entry) {
    const std::string& aisle = entry.second.aisle;
    const bool odd = !aisles.contains(key_of(entry.second)) ||
                     (aisle[0] > '9' && aisle.size() >= lengths[lengths.size() / 2] + word_letters);
    if (odd) elsewhere.push_back(entry.first);
    return odd;
  });
  return places;
}

// Counts numbers on from `last`, keeping their small gaps. Numbers in tens or fives count singly.
std::map<long, int> counted_off(const std::set<long>& numbers, long before, long most_skipped,
                                int last) {
  long step = 0;
  for (const long number : numbers) step = std::gcd(step, number);
  if (step % 5 != 0 || numbers.size() < 3) step = 1;
  std::map<long, int> counts;
  for (const long number : numbers) {
    const long gap = (number - std::exchange(before, number)) / step;
    counts[number] = last += static_cast<int>(gap < 1 || gap > most_skipped + 1 ? 1 : gap);
  }
  return counts;
}

std::map<AisleKey, int> count_aisles(const Places& places) {
  std::map<std::string, std::set<long>> by_zone;
  for (const auto& [code, place] : places) by_zone[place.zone].insert(number_of(place.aisle));
  std::map<AisleKey, int> aisles;
  for (int last = 0; const auto& [zone, numbers] : by_zone) {
    for (const auto& [number, count] :
         counted_off(numbers, *numbers.begin(), most_aisles_skipped, last))
      aisles[{zone, number}] = last = count;
  }
  return aisles;
}

// A bin's place along its aisle, and its side, from its bay's count.
std::pair<int, bool> along_and_side(const CodedPlace& place, int bay, bool alternating) {
  if (place.on_left || !alternating) return {bay, place.on_left.value_or(true)};
  return {(bay + 1) / 2, bay % 2 == 1};
}

// Levels that are written 0, 1, 2 or 10, 20, 30 count from 1 as well.
std::map<long, int> count_levels(const Places& places) {
  std::set<long> levels;
  for (const auto& [code, place] : places) levels.insert(place.level);
  return counted_off(levels, 0, 2, 0);
}

std::vector<Assumption> assumptions_of(const Layout& layout, const CodeRule& rule,
                                       const Places& places, int aisles_named) {
  const RectangularOptions& grid = layout.rectangular;
  const auto& [code, place] = places.front();
  const auto shown = [](double number) { return fmt::format("{:g}", number); };
  std::vector<Assumption> all = {
      {fmt::format("{} is in aisle {}, bay {}", cited(code), cited(place.zone + place.aisle),
                   place.bay),
       {"code-pattern", rule.pattern}},
      {fmt::format("{} side by side, from left to right, of which the file names {}",
                   counted(static_cast<std::size_t>(*grid.aisles), "aisle stands", "aisles stand"),
                   aisles_named),
       {"aisles", shown(*grid.aisles)}},
      {"bays count from the front, and every aisle is as long as the longest",
       {"bays", shown(*grid.bays)}},
      {grid.cross_aisles == 1
           ? "the aisles are dead ends"
           : "there is a cross aisle at the front, one at the back, and any others evenly between",
       {"cross-aisles", shown(grid.cross_aisles)}},
      {"the width of an aisle", {"aisle-width", shown(layout.dimensions.aisle_width)}},
      {"the width of two racks, back to back",
       {"shelf-width", shown(layout.dimensions.shelf_width)}},
      {"the width of a bay",
       {"bay-width", shown(grid.bay_width.value_or(layout.dimensions.shelf_width / 2))}}};
  if (!place.on_left) {
    all.push_back({rule.alternating ? "odd bays are on the left, and face the even ones"
                                    : "each bay follows the last on one side",
                   {"sides", rule.alternating ? "alternate" : "one"}});
  }
  Examples inexact(inexact_codes_listed);
  for (const auto& entry : places) {
    if (!entry.second.exact) inexact.add(entry.first);
  }
  if (inexact.count() > 0)
    all.push_back(
        {"longer and shorter codes go by their start: " + inexact.text(), {"code-pattern"}});
  if (!layout.io && !grid.io_aisle)
    all.push_back({"walks start in the middle of the front", {"io-aisle"}});
  return all;
}

}  // namespace

CodedFloor floor_from_codes(const std::vector<std::string>& codes, Layout layout, CodeRule rule) {
  Warnings warnings;
  if (rule.pattern.empty()) {
    const GuessedPattern guess = guess_pattern(codes);
    rule.pattern = guess.pattern;
    if (guess.doubtful)
      warnings.push_back(
          {"the codes could be read in more than one way, so check which part was taken for the "
           "aisle and which for the bay",
           {{"code-pattern"}}});
  }
  std::vector<std::string> elsewhere;
  const Places places = places_of(codes, CodeReader(rule.pattern), elsewhere);
  if (places.size() < elsewhere.size()) {
    fail_suggesting({{"code-pattern"}, {"where"}},
                    "only {} of {} follow the pattern {}; {} does not", places.size(),
                    counted(codes.size(), "code"), cited(rule.pattern), cited(elsewhere.front()));
  }
  Examples listed(most_codes_listed);
  for (const std::string& code : elsewhere) listed.add(code);
  if (listed.count() > 0)
    warnings.push_back(
        {fmt::format("{} no place on the floor, and no order is picked there: {}",
                     counted(listed.count(), "code has", "codes have"), listed.text())});

  std::set<long> bay_numbers;
  for (const auto& [code, place] : places) bay_numbers.insert(place.bay);
  const auto aisles = count_aisles(places);
  const auto bays = counted_off(bay_numbers, 0, most_bays_skipped, 0);
  const auto levels = count_levels(places);
  const int longest =
      along_and_side(places.front().second, bays.rbegin()->second, rule.alternating).first;
  RectangularOptions& grid = layout.rectangular;
  if (grid.aisles.value_or(INT32_MAX) < aisles.rbegin()->second ||
      grid.bays.value_or(INT32_MAX) < longest)
    fail("the codes need at least {} aisles of {} bays", aisles.rbegin()->second, longest);
  grid.aisles = grid.aisles.value_or(aisles.rbegin()->second);
  grid.bays = grid.bays.value_or(std::max(longest, grid.cross_aisles - 1));
  grid.levels = 1;
  grid.code_pattern = "{aisle}-{bay}{side}";
  layout.name = "rectangular";

  const Warehouse racks = make_warehouse(layout);
  FloorPlan plan = racks.plan();
  plan.locations.clear();
  for (const auto& [code, place] : places) {
    const auto [along, on_left] = along_and_side(place, bays.at(place.bay), rule.alternating);
    Location& bin = plan.locations.emplace_back(racks.location(
        racks.at(fmt::format("{}-{}{}", aisles.at(key_of(place)), along, on_left ? 'L' : 'R'))));
    bin.code = code;
    bin.level = levels.at(place.level);
    bin.zone = place.zone;
  }
  return {Warehouse(std::move(plan)), rule,
          assumptions_of(layout, rule, places, static_cast<int>(aisles.size())), warnings};
}

// A new bin stands where a known bin of its aisle and a known one of its bay say that it must.
NewBins new_bins_among(const std::vector<std::string>& codes, const Warehouse& warehouse,
                       const std::string& pattern) {
  NewBins found;
  std::vector<std::string> all;
  std::ranges::copy_if(codes, std::back_inserter(all),
                       [&](const std::string& code) { return !warehouse.find(code); });
  if (all.empty()) return found;
  for (const Location& bin : warehouse.locations()) all.push_back(bin.code);
  const Places places = places_of(all, CodeReader(pattern), found.elsewhere);
  std::erase_if(found.elsewhere,
                [&](const std::string& code) { return warehouse.find(code).has_value(); });

  std::map<AisleKey, double> aisle_x;
  std::map<long, Point> bay_offsets;  // From the aisle's centre line, and from the front.
  std::map<long, int> levels = count_levels(places);
  for (const auto& [code, place] : places) {
    if (const auto known = warehouse.find(code)) {
      const Location& bin = warehouse.location(*known);
      const double x = aisle_x[key_of(place)] = warehouse.point_on(bin.segment, bin.position).x;
      bay_offsets[place.bay] = bin.centre - Point{x, 0};
      levels[place.level] = bin.level;
    }
  }
  for (const auto& [code, place] : places) {
    if (warehouse.find(code) || !aisle_x.contains(key_of(place)) ||
        !bay_offsets.contains(place.bay))
      continue;
    Point offset = bay_offsets.at(place.bay);
    if (place.on_left) offset.x = std::copysign(offset.x, *place.on_left ? -1 : 1);
    found.placed.push_back({code, offset + Point{aisle_x.at(key_of(place)), 0}, 0,
                            levels.at(place.level), place.zone});
  }
  return found;
}

}  // namespace leafroute

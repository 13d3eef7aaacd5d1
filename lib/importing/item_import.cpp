#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "base/limits.hpp"
#include "importing/imports.hpp"
#include "text/escape.hpp"
#include "text/wording.hpp"

namespace leafroute {
namespace {

constexpr std::array sides = {Field::length, Field::width, Field::height};

std::optional<double> volume_in(Record& record) {
  if (const auto volume = record.measure(Field::volume, Measure::volume)) return volume->value;
  std::vector<Record::Amount> lengths;
  for (const Field side : sides) {
    if (const auto length = record.measure(side, Measure::length)) lengths.push_back(*length);
  }
  if (lengths.size() < sides.size()) return std::nullopt;
  const auto with_unit = std::ranges::count(lengths, true, &Record::Amount::has_unit);
  if (with_unit > 0 && with_unit < std::ssize(sides))
    throw BadRow("only some of its length, width and height have a unit");
  if (with_unit == 0)
    record.assume(
        "the dimensions have no unit, so the volume is their plain product, and no litres");
  return lengths[0].value * lengths[1].value * lengths[2].value;
}

// What every row of a SKU must agree on. Each may add a barcode.
auto measures_of(const Item& item) {
  return std::tie(item.name, item.weight, item.volume, item.pick_class);
}

}  // namespace

std::vector<Item> read_items(TableReader& reader, Skus& skus) {
  std::map<SkuId, Item> items;
  reader.read({[&](Record& record) {
    const auto weight = record.measure(Field::weight, Measure::mass);
    Item item{no_sku, std::string(record.text(Field::name)),
              weight ? std::optional(weight->value) : std::nullopt, volume_in(record),
              record.whole(Field::pick_class)};
    item.sku = skus.add(record.required_code(Field::sku));
    const std::vector<std::string> barcodes = record.barcodes();
    const auto [entry, is_new] = items.try_emplace(item.sku, item);
    Item& kept = entry->second;
    if (measures_of(kept) != measures_of(item))
      record.refuse(Field::sku, "has other values on an earlier row");
    const std::size_t known = kept.barcodes.size();
    for (const std::string& barcode : barcodes) {
      if (std::ranges::count(kept.barcodes, barcode) == 0) kept.barcodes.push_back(barcode);
    }
    if (!is_new && kept.barcodes.size() == known) reader.pass_over("repeated");
  }});
  std::vector<Item> all;
  Examples unmeasured;
  for (const auto& [sku, item] : items) {
    all.push_back(item);
    if (!item.volume) unmeasured.add(skus.all()[to_index(sku)].code);
  }
  const Header& header = reader.header();
  if (unmeasured.count() > 0 &&
      (header.has(Field::volume) ||
       std::ranges::any_of(sides, [&](Field side) { return header.has(side); })))
    reader.doubt(
        {fmt::format("{} no volume: {}", counted(unmeasured.count(), "SKU has", "SKUs have"),
                     unmeasured.text())});
  return all;
}

Zones read_zones(TableReader& reader, const Warehouse& warehouse) {
  std::set<std::string_view> named;
  for (const Location& bin : warehouse.locations()) named.insert(bin.zone);
  Zones zones;
  Examples unknown;
  reader.read({[&](Record& record) {
    ZonePoints points{std::string(record.required_code(Field::zone)),
                      point_in(record, Field::x, Field::y), record.whole(Field::floor).value_or(0)};
    if (!record.text(Field::end_x).empty() || !record.text(Field::end_y).empty())
      points.end = point_in(record, Field::end_x, Field::end_y);
    if (std::ranges::count(zones, points.zone, &ZonePoints::zone) > 0)
      record.refuse(Field::zone, "has a point on an earlier row");
    if (!named.contains(points.zone)) unknown.add(points.zone);
    zones.push_back(std::move(points));
  }});
  if (unknown.count() > 0)
    reader.doubt(
        {fmt::format("no bin is in {}: {}", counted(unknown.count(), "zone"), unknown.text())});
  return zones;
}

}  // namespace leafroute

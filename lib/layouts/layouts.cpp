#include "layouts/layouts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "leaf_model/composite_legs.hpp"

namespace leafroute {
namespace {

struct LayoutEntry {
  std::string name;
  Draft (*draft)(const Layout&);
  std::vector<std::string_view> parameters;
};

const std::vector<LayoutEntry>& layout_table() {
  static const std::vector<LayoutEntry> table = {
      {"leaf", draft_leaf, {"aisle-angle", "diagonal-angle"}},
      {"rectangular",
       draft_rectangular,
       {"aisles", "cross-aisles", "bays", "levels", "bay-width", "cross-aisle-width",
        "code-pattern", "io", "io-aisle", "one-way"}},
      {"chevron", draft_chevron, {"aisle-angle"}},
      {"butterfly", draft_butterfly, {"aisle-angle", "diagonal-angle", "upper-aisle-angle"}},
      {"fishbone", draft_fishbone, {"diagonal-angle"}},
      {"flying-v", draft_flying_v, {"diagonal-angle"}},
      {"custom", draft_custom, {"segments", "io", "tolerance"}},
  };
  return table;
}

const LayoutEntry& layout_entry(const std::string& name) {
  const auto found = std::ranges::find(layout_table(), name, &LayoutEntry::name);
  if (found != layout_table().end()) return *found;
  fail("unknown layout '{}'; choose from {}", name, fmt::join(layout_names(), ", "));
}

void require_on_floor(std::string_view parameter, const std::optional<Point>& point) {
  if (!point || std::abs(point->x) + std::abs(point->y) <= 2 * limits::coordinate) return;
  fail("{} lies beyond {:g}, the limit on coordinates", parameter, limits::coordinate);
}

}  // namespace

std::vector<std::string> layout_names() {
  std::vector<std::string> names;
  for (const LayoutEntry& entry : layout_table()) names.push_back(entry.name);
  return names;
}

bool layout_takes(const std::string& layout, std::string_view parameter) {
  return std::ranges::count(layout_entry(layout).parameters, parameter) > 0;
}

void require_length(std::string_view parameter, double length) {
  if (length >= 1e-3 && length <= limits::coordinate) return;
  fail("{} is {:g}; it must be between 0.001 and {:g}", parameter, length, limits::coordinate);
}

void require_capacity(double locations, std::string_view remedy) {
  if (locations <= limits::locations) return;
  fail("this floor would hold about {:.0f} locations and the limit is {}; {}", locations,
       limits::locations, remedy);
}

std::shared_ptr<const LegModel> leg_model_of(const Layout& layout) {
  if (layout.name != "leaf" || layout.end) return nullptr;
  return leaf::composite_legs(leaf::parameters_of(layout));
}

Warehouse make_warehouse(const Layout& layout) {
  const LayoutEntry& entry = layout_entry(layout.name);
  require_length("half-length", layout.dimensions.half_length);
  require_length("depth", layout.dimensions.depth);
  require_length("aisle-width", layout.dimensions.aisle_width);
  require_length("shelf-width", layout.dimensions.shelf_width);
  require_on_floor("io", layout.io);
  require_on_floor("end", layout.end);
  Draft draft = entry.draft(layout);
  draft.end = layout.end;
  FloorPlan plan = assemble(std::move(draft));
  plan.leg_model = leg_model_of(layout);
  return Warehouse(std::move(plan));
}

}  // namespace leafroute

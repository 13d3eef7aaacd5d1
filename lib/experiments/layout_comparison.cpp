#include "experiments/layout_comparison.hpp"

#include <fmt/format.h>

#include <leafroute/layout.hpp>
#include <leafroute/router.hpp>

namespace leafroute {
namespace {

std::vector<std::pair<std::string, Layout>> contenders(const Dimensions& floor,
                                                       const std::vector<int>& cross_aisles) {
  std::vector<std::pair<std::string, Layout>> layouts;
  for (const std::string& name : layout_names()) {
    if (name == "rectangular") {
      for (const int count : cross_aisles) {
        const std::string label = count == 2 ? name : fmt::format("{}-{}", name, count);
        layouts.emplace_back(
            label,
            Layout{.name = name, .dimensions = floor, .rectangular = {.cross_aisles = count}});
      }
    } else if (name != "custom") {
      layouts.emplace_back(name, Layout{.name = name, .dimensions = floor});
    }
  }
  return layouts;
}

}  // namespace

LayoutComparison compare_layouts(const Dimensions& floor, const std::vector<int>& cross_aisles,
                                 const CurveSettings& settings) {
  LayoutComparison comparison;
  const auto layouts = contenders(floor, cross_aisles);
  for (const auto& [label, layout] : layouts) {
    std::optional<Warehouse> warehouse;
    try {
      warehouse = make_warehouse(layout);
    } catch (const Error& error) {
      comparison.left_out.push_back(fmt::format("{}: {}", label, error.what()));
      continue;
    }
    CurveSettings own = settings;
    std::erase_if(own.strategies, [&](const std::string& name) {
      return !strategy_obstacle(name, *warehouse).empty();
    });
    own.progress = [&](std::size_t done, std::size_t total) {
      settings.progress(comparison.curves.size() * total + done, 2 * layouts.size() * total);
    };
    for (const StoragePolicy policy : {StoragePolicy::random, StoragePolicy::abc}) {
      comparison.curves.push_back(
          {label, policy, warehouse->locations().size(), measure_curves(*warehouse, policy, own)});
    }
  }
  return comparison;
}

}  // namespace leafroute

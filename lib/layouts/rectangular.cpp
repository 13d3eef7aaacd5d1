#include "base/fail.hpp"
#include "base/limits.hpp"
#include "layouts/code_pattern.hpp"
#include "layouts/layouts.hpp"
#include "layouts/region.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute {
namespace {

// The options with their defaults filled in. Storage starts at (0, 0), the front left corner.
struct Grid {
  int aisles;
  int blocks;
  int bays;
  double pitch;
  double bay_width;
  double gap;  // The width of a cross aisle.

  double aisle_x(int aisle) const { return (aisle - 0.5) * pitch; }
  int bays_before(int block) const { return static_cast<int>(std::int64_t{bays} * block / blocks); }
  double block_y(int block) const { return bays_before(block) * bay_width + block * gap; }
};

int as_many_as_fit(double room, double size) {
  return static_cast<int>(std::clamp(room / size + 1e-9, 0.0, 1e9));
}

Grid grid_of(const Layout& layout) {
  const RectangularOptions& options = layout.rectangular;
  const Dimensions& size = layout.dimensions;
  if (options.cross_aisles < 1) fail("cross-aisles must be at least 1");
  if (options.levels < 1) fail("levels must be at least 1");
  Grid grid{};
  grid.pitch = size.aisle_width + size.shelf_width;
  grid.bay_width = options.bay_width.value_or(size.shelf_width / 2);
  grid.gap = options.cross_aisle_width.value_or(size.aisle_width);
  require_length("bay-width", grid.bay_width);
  require_length("cross-aisle-width", grid.gap);
  grid.blocks = std::max(options.cross_aisles - 1, 1);
  grid.aisles = options.aisles.value_or(as_many_as_fit(2 * size.half_length, grid.pitch));
  grid.bays = options.bays.value_or(
      as_many_as_fit(size.depth - (grid.blocks - 1) * grid.gap, grid.bay_width));
  if (grid.aisles < 1) fail("there must be at least 1 aisle: raise aisles or half-length");
  if (grid.bays < grid.blocks) {
    fail("{} bays cannot fill {} blocks: raise bays or depth, or reduce cross-aisles", grid.bays,
         grid.blocks);
  }
  if (options.one_way && (grid.aisles < 2 || options.cross_aisles < 2))
    fail("one-way aisles need at least 2 aisles and 2 cross-aisles");
  require_capacity(2.0 * grid.aisles * grid.bays * options.levels, "reduce aisles, bays or levels");
  if (2.0 * grid.aisles * options.cross_aisles > limits::segments) {
    fail("aisles and cross-aisles would give more than {} segments, the limit", limits::segments);
  }
  return grid;
}

void add_block(Draft& draft, const Layout& layout, const Grid& grid, int block) {
  const RectangularOptions& options = layout.rectangular;
  const CodePattern pattern(options.code_pattern, grid.aisles, options.levels);
  const double beyond = options.cross_aisles > 1 ? grid.gap / 2 : 0;
  const Region region{.edges = {{{0, grid.block_y(block)}, {0, 1}, grid.gap / 2},
                                {{0, grid.block_y(block + 1) - grid.gap}, {0, -1}, beyond}},
                      .origin = {0, 0},
                      .along = {0, 1},
                      .across = {1, 0},
                      .aisle_width = layout.dimensions.aisle_width,
                      .shelf_width = layout.dimensions.shelf_width,
                      .bin_width = grid.bay_width,
                      .aisles = grid.aisles};
  int index = 0;
  for (const FilledAisle& aisle : fill(region)) {
    DraftLine line{{aisle.inner, aisle.outer}, {.aisle = index++, .block = block}};
    for (const FilledAisle::Bin& bin : aisle.bins) {
      for (int level = 1; level <= options.levels; ++level) {
        const BinAddress address{index, block + 1, grid.bays_before(block) + bin.number,
                                 bin.on_left, level};
        line.bins.push_back({pattern.code(address), bin.served_from, bin.centre, level});
      }
    }
    line.line.one_way = options.one_way;
    if (options.one_way && index % 2 == 0) std::swap(line.line.from, line.line.to);
    draft.lines.push_back(std::move(line));
  }
}

Point io_point(const Layout& layout, const Grid& grid) {
  if (const auto aisle = layout.rectangular.io_aisle) {
    if (layout.io) fail("give io or io-aisle, not both");
    if (*aisle < 1 || *aisle > grid.aisles) fail("io-aisle must be between 1 and {}", grid.aisles);
    return {grid.aisle_x(*aisle), -grid.gap / 2};
  }
  const Point io = layout.io.value_or(Point{grid.aisles * grid.pitch / 2, -grid.gap});
  if (io.y > 0) fail("io must lie on the front, at a y of 0 or less");
  return {io.x, std::min(io.y, -grid.gap / 2)};
}

}  // namespace

Draft draft_rectangular(const Layout& layout) {
  const Grid grid = grid_of(layout);
  Draft draft{.io = io_point(layout, grid), .dimensions = layout.dimensions};
  draft.dimensions.half_length = grid.aisles * grid.pitch / 2;
  draft.dimensions.depth = grid.block_y(grid.blocks) - grid.gap;
  for (int lane = 0; lane < layout.rectangular.cross_aisles; ++lane) {
    const double y = grid.block_y(lane) - grid.gap / 2;
    const double reach = lane == 0 ? draft.io.x : grid.aisle_x(1);
    const double left = std::min(grid.aisle_x(1), reach);
    const double right = std::max(grid.aisle_x(grid.aisles), reach);
    if (left < right) draft.add_cross_aisle({left, y}, {right, y}, lane);
  }
  for (int block = 0; block < grid.blocks; ++block) {
    add_block(draft, layout, grid, block);
    const Point middle{draft.dimensions.half_length,
                       (grid.block_y(block) + grid.block_y(block + 1) - grid.gap) / 2};
    if (grid.blocks > 1) draft.areas.push_back({fmt::format("Block {}", block + 1), middle});
  }
  return draft;
}

}  // namespace leafroute

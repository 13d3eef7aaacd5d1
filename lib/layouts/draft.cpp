#include "layouts/draft.hpp"

#include <map>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "layouts/line_index.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute {
namespace {

std::vector<AisleLine> centre_lines(const Draft& draft) {
  std::vector<AisleLine> lines;
  lines.reserve(draft.lines.size());
  for (const DraftLine& line : draft.lines) lines.push_back(line.line);
  return lines;
}

void link_to_nearest_line(Draft& draft, Point point, int lane) {
  const AisleLine line = draft.lines[LineIndex(centre_lines(draft)).nearest(point)].line;
  const Point foot = nearest_on(line.from, line.to, point);
  if (distance(foot, point) > draft.tolerance) draft.add_cross_aisle(point, foot, lane);
}

class Assembler {
 public:
  explicit Assembler(Draft draft)
      : draft_(std::move(draft)),
        index_(centre_lines(draft_)),
        junctions_on_(draft_.lines.size()) {}

  FloorPlan run() {
    // Crossings come first, so that an end that is slightly off snaps to them and not they to it.
    for (std::size_t line = 0; line < draft_.lines.size(); ++line) join_crossings(line);
    for (const DraftLine& drawn : draft_.lines) {
      join_at(drawn.line.from);
      join_at(drawn.line.to);
    }
    plan_.start = join_at(draft_.io);
    if (draft_.end) plan_.end = join_at(*draft_.end);
    for (std::size_t line = 0; line < draft_.lines.size(); ++line) place_bins(line, cut(line));
    plan_.areas = std::move(draft_.areas);
    plan_.dimensions = draft_.dimensions;
    return std::move(plan_);
  }

 private:
  bool touches(std::size_t index, Point point) const {
    const AisleLine& line = draft_.lines[index].line;
    return distance(nearest_on(line.from, line.to, point), point) <= draft_.tolerance;
  }

  NodeId junction_at(Point point) {
    const double cell = 2 * draft_.tolerance;
    const auto column = std::llround(point.x / cell);
    const auto row = std::llround(point.y / cell);
    for (auto x = column - 1; x <= column + 1; ++x) {
      const auto last = grid_.upper_bound({x, row + 1});
      for (auto known = grid_.lower_bound({x, row - 1}); known != last; ++known) {
        const Point at = plan_.nodes[to_index(known->second)];
        if (distance(at, point) <= draft_.tolerance) return known->second;
      }
    }
    if (plan_.nodes.size() > limits::segments) {
      fail("the floor plan has more than {} segments, which is the limit", limits::segments);
    }
    plan_.nodes.push_back(point);
    return grid_.emplace(std::pair(column, row), to_id<NodeId>(plan_.nodes.size() - 1))->second;
  }

  void join_crossings(std::size_t index) {
    const AisleLine& a = draft_.lines[index].line;
    const Point along = heading(a.from, a.to);
    for (const std::size_t other : index_.near(a.from, a.to, 2 * draft_.tolerance)) {
      const AisleLine& b = draft_.lines[other].line;
      const Point across = heading(b.from, b.to);
      const double sine = cross(along, across);
      if (other <= index || std::abs(sine) < 1e-9) continue;
      const Point point = a.from + (cross(b.from - a.from, across) / sine) * along;
      if (!touches(index, point) || !touches(other, point)) continue;
      const NodeId node = junction_at(point);
      junctions_on_[index].push_back(node);
      junctions_on_[other].push_back(node);
    }
  }

  NodeId join_at(Point point) {
    const NodeId node = junction_at(point);
    for (const std::size_t line : index_.near(point, point, draft_.tolerance)) {
      if (touches(line, point)) junctions_on_[line].push_back(node);
    }
    return node;
  }

  // Makes a line's segments. Where lines overlap they share one, which picks if either does.
  std::vector<SegmentId> cut(std::size_t index) {
    const DraftLine& drawn = draft_.lines[index];
    auto& nodes = junctions_on_[index];
    const auto at = [&](NodeId node) { return plan_.nodes[to_index(node)]; };
    std::ranges::sort(nodes, {}, [&](NodeId node) {
      return std::pair(dot(at(node), drawn.line.to - drawn.line.from), node);
    });
    std::vector<SegmentId> pieces;
    for (std::size_t i = 1; i < nodes.size(); ++i) {
      const NodeId from = nodes[i - 1];
      const NodeId to = nodes[i];
      if (from == to) continue;
      const auto [entry, added] =
          between_.try_emplace(std::minmax(from, to), to_id<SegmentId>(plan_.segments.size()));
      if (added) {
        plan_.segments.push_back(
            {from, to, distance(at(from), at(to)), drawn.line.kind, drawn.role});
      } else if (drawn.line.kind == SegmentKind::pick) {
        plan_.segments[to_index(entry->second)].kind = SegmentKind::pick;
      }
      pieces.push_back(entry->second);
    }
    return pieces;
  }

  void place_bins(std::size_t index, const std::vector<SegmentId>& pieces) {
    for (DraftBin& bin : draft_.lines[index].bins) {
      const auto segment = [&](SegmentId id) { return plan_.segments[to_index(id)]; };
      const auto start = [&](SegmentId id) { return plan_.nodes[to_index(segment(id).from)]; };
      const SegmentId piece = *std::ranges::min_element(pieces, {}, [&](SegmentId id) {
        const Point end = plan_.nodes[to_index(segment(id).to)];
        return distance(nearest_on(start(id), end, bin.served_from), bin.served_from);
      });
      const double position =
          std::min(distance(start(piece), bin.served_from), segment(piece).length);
      plan_.locations.push_back({std::move(bin.code), piece, position, bin.centre});
    }
  }

  Draft draft_;
  LineIndex index_;
  std::vector<std::vector<NodeId>> junctions_on_;
  std::multimap<std::pair<long long, long long>, NodeId> grid_;
  std::map<std::pair<NodeId, NodeId>, SegmentId> between_;
  FloorPlan plan_;
};

}  // namespace

FloorPlan assemble(Draft draft) {
  link_to_nearest_line(draft, draft.io, 0);
  if (draft.end) link_to_nearest_line(draft, *draft.end, -1);
  return Assembler(std::move(draft)).run();
}

}  // namespace leafroute

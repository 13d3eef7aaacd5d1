#include "routing/exact/states.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <set>

namespace leafroute::exact {
namespace {

constexpr unsigned field_bits = 5;
constexpr unsigned absent = field_bits * widest_boundary;
constexpr unsigned right_labels = 16;  // Keeps the right part's components apart from the left's.

constexpr State field(unsigned component, bool odd) { return 2 * component + (odd ? 1U : 0U); }
constexpr unsigned field_at(State state, unsigned shift) { return (state >> shift) & 31U; }

unsigned shift_of(const Boundary& boundary, NodeId node) {
  for (unsigned i = 0; i < boundary.size; ++i) {
    if (boundary.entries[i].node == node) return i * field_bits;
  }
  return absent;
}

class Components {
 public:
  Components() { std::iota(parent_.begin(), parent_.end(), std::uint8_t{0}); }
  std::uint8_t find(unsigned label) const {
    while (parent_[label] != label) label = parent_[label];
    return parent_[label];
  }
  void unite(unsigned a, unsigned b) { parent_[find(b)] = find(a); }

 private:
  std::array<std::uint8_t, std::size_t{2} * right_labels> parent_{};
};

}  // namespace

State state_of(const Segment& segment, Option option) {
  const auto both = [](State first, State second) { return first | second << field_bits; };
  const bool from_is_first = segment.from < segment.to;
  switch (option) {
    case Option::unused:
      return untouched;
    case Option::once:
      return both(field(1, true), field(1, true));
    case Option::twice:
      return both(field(1, false), field(1, false));
    case Option::from_both:
      return both(field(1, false), field(2, false));
    default:
      return (option == Option::from_start) == from_is_first ? both(field(1, false), 0)
                                                             : both(0, field(1, false));
  }
}

StateMerger::StateMerger(const Warehouse& warehouse, const Boundary& left, const Boundary& right,
                         const Boundary& united) {
  std::set<NodeId> nodes;
  for (const auto& entry : left.view()) nodes.insert(entry.node);
  for (const auto& entry : right.view()) nodes.insert(entry.node);
  for (const NodeId node : nodes) {
    const bool terminal = node == warehouse.start() || node == warehouse.end();
    junctions_[count_++] = {shift_of(left, node), shift_of(right, node),
                            shift_of(united, node) != absent, terminal,
                            terminal && warehouse.start() != warehouse.end()};
  }
}

std::optional<State> StateMerger::merge(State left, State right) const {
  const bool closed = left == complete || right == complete;
  if (closed && left != untouched && right != untouched) return std::nullopt;

  Components components;
  std::array<std::uint8_t, 2 * widest_boundary> fields{};
  for (std::size_t i = 0; i < count_; ++i) {
    const Junction& junction = junctions_[i];
    const unsigned a = field_at(left, junction.left_shift);
    const unsigned b = field_at(right, junction.right_shift);
    const bool odd = ((a ^ b) & 1U) != 0;
    if (!junction.stays && (odd != junction.must_be_odd || (junction.must_visit && a + b == 0))) {
      return std::nullopt;
    }
    if (a != 0 && b != 0) components.unite(a / 2, right_labels + b / 2);
    if (a + b != 0)
      fields[i] = static_cast<std::uint8_t>(field(a != 0 ? a / 2 : right_labels + b / 2, odd));
  }
  if (closed) return complete;

  State state = untouched;
  std::array<std::uint8_t, std::size_t{2} * right_labels> renamed{};
  std::uint8_t named = 0;
  std::uint32_t present = 0;
  for (unsigned i = 0, shift = 0; i < count_; shift += junctions_[i++].stays ? field_bits : 0) {
    if (fields[i] == 0) continue;
    const unsigned root = components.find(fields[i] / 2U);
    present |= 1U << root;
    if (!junctions_[i].stays) continue;
    if (renamed[root] == 0) renamed[root] = ++named;
    state |= field(renamed[root], (fields[i] & 1U) != 0) << shift;
  }
  // A component that has lost touch with the boundary must be the whole tour.
  if (std::popcount(present) == named) return state;
  if (std::popcount(present) == 1) return complete;
  return std::nullopt;
}

}  // namespace leafroute::exact

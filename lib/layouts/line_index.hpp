#pragma once

#include <leafroute/layout.hpp>
#include <memory>
#include <vector>

namespace leafroute {

/// One for each segment.
std::vector<AisleLine> lines_of(const Warehouse& warehouse);

/// Finds lines by place, with an R-tree behind a header that does not include Boost.
class LineIndex {
 public:
  explicit LineIndex(std::vector<AisleLine> lines);
  LineIndex(LineIndex&&) noexcept;
  LineIndex& operator=(LineIndex&&) noexcept;
  ~LineIndex();

  /// In ascending order, every line that may come within `margin` of the given stretch.
  std::vector<std::size_t> near(Point from, Point to, double margin) const;
  /// The line nearest to a point; the first of them on a tie. There must be a line.
  std::size_t nearest(Point point) const;

 private:
  struct Tree;
  std::vector<AisleLine> lines_;
  std::unique_ptr<const Tree> tree_;
};

}  // namespace leafroute

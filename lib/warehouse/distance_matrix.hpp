#pragma once

#include <cstddef>
#include <vector>

namespace leafroute {

/// Symmetric distances between the cities of a tour: city 0 is the I/O point and city i is pick
/// i - 1. A walk that ends elsewhere has that point as one more city.
class DistanceMatrix {
 public:
  explicit DistanceMatrix(std::size_t size) : size_(size), cells_(size * size) {}

  std::size_t size() const { return size_; }
  double operator()(std::size_t a, std::size_t b) const { return cells_[a * size_ + b]; }
  void set(std::size_t a, std::size_t b, double distance) {
    cells_[a * size_ + b] = cells_[b * size_ + a] = distance;
  }

  /// Turns the search for a walk from city 0 to the last city into the search for a closed tour,
  /// by making the leg between the two so negative that every good tour has it.
  void tie_ends() {
    for (std::size_t city = 1; city < size_; ++city) offset_ += 4 * (*this)(0, city);
    set(0, size_ - 1, -offset_);
  }
  /// What to add to a closed tour's length to get the walk's.
  double offset() const { return offset_; }

 private:
  std::size_t size_;
  std::vector<double> cells_;
  double offset_ = 0;
};

}  // namespace leafroute

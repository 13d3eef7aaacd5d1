#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace leafroute {

/// How many orders the exact engine prices at once: one AVX-512 vector of 32-bit costs. Whatever
/// asks for tours asks for this many together, since fewer take as long.
inline constexpr std::size_t vector_lanes = 16;

/// Storage that is aligned for the widest vector. It only grows.
class AlignedWords {
 public:
  void resize(std::size_t size) {
    vectors_.resize(std::max(vectors_.size(), size / vector_lanes + 1));
  }
  bool empty() const { return vectors_.empty(); }
  std::uint32_t* data() { return vectors_.front().words; }

 private:
  struct alignas(vector_lanes * sizeof(std::uint32_t)) Vector {
    std::uint32_t words[vector_lanes];
  };
  std::vector<Vector> vectors_;
};

}  // namespace leafroute

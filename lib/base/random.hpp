#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace leafroute {

/// Derives an unrelated 64-bit value from two, with the SplitMix64 finaliser.
constexpr std::uint64_t mix(std::uint64_t seed, std::uint64_t value) {
  std::uint64_t z = seed + 0x9e3779b97f4a7c15U * (value + 1);
  z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
  z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
  return z ^ (z >> 31U);
}

/// Seeded random numbers. The standard distributions differ between standard libraries, which
/// would make a seed mean different things on different machines.
class Random {
 public:
  explicit Random(std::uint64_t seed) : seed_(mix(seed, 0)) {}

  std::uint64_t bits() { return mix(seed_, drawn_++); }
  /// Uniform in [0, bound), for a bound below 2^32.
  std::size_t below(std::size_t bound) { return ((bits() >> 32U) * bound) >> 32U; }
  /// Uniform in [low, high].
  std::size_t between(std::size_t low, std::size_t high) { return low + below(high - low + 1); }
  /// Uniform in (0, 1).
  double unit() { return (static_cast<double>(bits() >> 12U) + 0.5) * 0x1p-52; }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::uint64_t seed_;
  std::uint64_t drawn_ = 0;
};

}  // namespace leafroute

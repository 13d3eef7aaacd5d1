#pragma once

#include <array>
#include <cstdint>
#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>
#include <string_view>
#include <vector>

#include "base/random.hpp"

namespace leafroute {

/// Under `abc`, the nearest 20% of the locations get 80% of the picks, the next 30% get 15% and
/// the rest 5%.
enum class StoragePolicy : std::uint8_t { random, abc };
inline constexpr std::array<std::string_view, 2> storage_policy_names = {"random", "abc"};

/// Makes up orders.
class Demand {
 public:
  Demand(const Warehouse& warehouse, StoragePolicy policy);
  /// Draws evenly from these locations alone.
  explicit Demand(Picks pool);

  /// Distinct locations, any first few of which are a fair smaller order. Throws Error if there
  /// are not that many.
  Picks order(std::size_t picks, Random& random);

 private:
  struct StorageClass {
    Picks locations;
    double share;
  };
  std::vector<StorageClass> classes_;
};

}  // namespace leafroute

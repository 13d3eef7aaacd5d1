#pragma once

#include <any>
#include <mutex>

namespace leafroute {

/// A place, shared by all copies of a Warehouse, for what the exact engine works out from it.
class FloorCache {
 public:
  std::mutex mutex;
  std::any content;  ///< Untyped, so that a warehouse knows nothing of routing.
};

}  // namespace leafroute

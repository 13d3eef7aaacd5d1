#pragma once

#include <string>

#include "drawing/floor_map.hpp"
#include "drawing/rows.hpp"

namespace leafroute {

/// An HTML document to print, with each trip on a page of its own.
class PickSheets {
 public:
  explicit PickSheets(const Warehouse& warehouse);

  void add(const Trip& trip);
  std::string document() const;

 private:
  FloorMap map_;
  std::string sheets_;
};

}  // namespace leafroute

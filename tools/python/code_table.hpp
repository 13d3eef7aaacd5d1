#pragma once

#include <pybind11/pybind11.h>

#include <array>
#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>
#include <string_view>
#include <vector>

namespace leafroute::python {

/// Turns codes into picks. A warehouse's own index would take longer than routing them, since it
/// waits for memory twice for each. This one holds the codes in its slots, and fetches a whole
/// order's ahead.
class CodeTable {
 public:
  explicit CodeTable(const Warehouse& warehouse);

  /// Throws Error for a bin that is unknown or cannot be reached.
  static void read(const Warehouse& warehouse, pybind11::handle codes, Picks& picks);

 private:
  // A longer code is left to the warehouse, as is one whose slot is taken.
  struct alignas(32) Slot {
    LocationId bin{};
    std::uint8_t size = 0;
    std::array<char, 27> code{};
  };

  std::size_t index_of(std::string_view code) const {
    return std::hash<std::string_view>{}(code) & (slots_.size() - 1);
  }

  std::vector<Slot> slots_;
};

}  // namespace leafroute::python

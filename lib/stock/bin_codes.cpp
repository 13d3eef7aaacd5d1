#include "stock/bin_codes.hpp"

#include "base/fail.hpp"
#include "text/escape.hpp"
#include "text/unicode.hpp"

namespace leafroute {

LocationId reachable_bin(const Warehouse& warehouse, std::string_view code) {
  std::optional<LocationId> bin = warehouse.find(code);
  if (!bin) bin = warehouse.find(to_nfc(std::string(code)));
  if (!bin) fail(ErrorCode::not_found, "unknown location {}", cited(code));
  if (!warehouse.can_reach(*bin)) fail("a closed aisle keeps pickers from {}", cited(code));
  return *bin;
}

Picks reachable_bins(const Warehouse& warehouse, std::span<const std::string> codes) {
  Picks bins;
  bins.reserve(codes.size());
  for (const std::optional<LocationId> bin : warehouse.find_all(codes))
    bins.push_back(bin && warehouse.can_reach(*bin) ? *bin
                                                    : reachable_bin(warehouse, codes[bins.size()]));
  return bins;
}

}  // namespace leafroute

#pragma once

#include <cmath>
#include <cstdint>
#include <leafroute/route.hpp>
#include <optional>
#include <string>
#include <vector>

#include "base/date.hpp"
#include "base/string_map.hpp"

namespace leafroute {

enum class SkuId : std::uint32_t {};
enum class StockId : std::uint32_t {};
/// Of a lot that some order line names.
enum class LotId : std::uint32_t {};
inline constexpr LotId no_lot{UINT32_MAX};
inline constexpr SkuId no_sku{UINT32_MAX};
inline constexpr StockId no_stock{UINT32_MAX};
inline constexpr LocationId no_location{UINT32_MAX};

/// In ten-thousandths of a unit, so that fractions add up exactly.
using Quantity = std::int64_t;
inline constexpr Quantity one_unit = 10'000;
inline constexpr Quantity unlimited = INT64_MAX / 2;
inline Quantity to_quantity(double units) { return std::llround(units * one_unit); }
inline double to_units(Quantity quantity) { return static_cast<double>(quantity) / one_unit; }

/// Is picked after every class.
inline constexpr int no_class = INT32_MAX;

/// One lot of one SKU in one bin.
struct Stock {
  SkuId sku{};
  LocationId location{};
  Quantity quantity = unlimited;
  std::string lot{};
  Date expiry = no_date;
  Date received = no_date;
  bool pickable = true;
  bool reserve = false;  ///< Picked only when the SKU's other bins cannot cover a line.
  bool missing = false;  ///< A picker has found none of it.
  LotId lot_id = no_lot;
  int pick_class = no_class;
};

/// Stock whose code is no bin of the floor.
struct UnplacedStock {
  SkuId sku;
  std::string location;
  Quantity quantity;
};

struct Sku {
  std::string code;
  std::optional<double> weight{};  ///< Of one unit.
  std::string name{};
  std::optional<double> volume{};
};

/// What is true of a SKU, wherever it lies.
struct Item {
  SkuId sku;
  std::string name;
  std::optional<double> weight;
  std::optional<double> volume;
  std::optional<int> pick_class;
  std::vector<std::string> barcodes{};
};

/// What a file of locations says of a bin, beside where it stands.
struct BinDetail {
  std::string code;
  std::optional<bool> pickable;
  std::optional<double> volume;
};
using BinDetails = std::vector<BinDetail>;

/// The SKUs that a warehouse has ever known. Ids never change, because orders refer to them.
class Skus {
 public:
  const std::vector<Sku>& all() const { return skus_; }
  /// no_sku if it is unknown.
  SkuId find(std::string_view code) const {
    const auto found = ids_.find(code);
    return found == ids_.end() ? no_sku : found->second;
  }
  SkuId add(std::string_view code) {
    if (const SkuId known = find(code); known != no_sku) return known;
    skus_.push_back({std::string(code)});
    return ids_.emplace(code, to_id<SkuId>(skus_.size() - 1)).first->second;
  }
  /// An empty name or weight leaves the one that it has.
  void describe(SkuId id, std::string_view name, std::optional<double> weight,
                std::optional<double> volume = {}) {
    Sku& sku = skus_[to_index(id)];
    if (!name.empty()) sku.name = name;
    if (weight) sku.weight = weight;
    if (volume) sku.volume = volume;
  }
  void forget_details() {
    for (Sku& sku : skus_) sku = {std::move(sku.code)};
  }

 private:
  std::vector<Sku> skus_;
  StringMap<SkuId> ids_;
};

}  // namespace leafroute

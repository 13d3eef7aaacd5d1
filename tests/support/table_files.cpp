#include "support/table_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "cli/remedies.hpp"
#include "harness/process.hpp"
#include "importing/imports.hpp"
#include "support/floors.hpp"
#include "text/dates.hpp"

namespace leafroute::test {
namespace {

constexpr std::array<std::string_view, 3> stocked_skus = {"BOLT", "NUT", "0017"};

const Warehouse& site() {
  static const Warehouse warehouse = grid(2, 9);
  return warehouse;
}

std::string text_of(const Skus& skus, SkuId sku, LocationId bin, Quantity quantity) {
  return (sku == no_sku ? "" : skus.all()[to_index(sku)].code) +
         (bin == no_location ? "" : "@" + site().location(bin).code) +
         (quantity == unlimited ? "" : fmt::format("*{}", to_units(quantity)));
}

template <class Read>
std::string outcome(const std::string& bytes, const char* kind, const ReadOptions& options,
                    Read read) {
  const harness::Scratch folder;
  harness::write_file(folder / "file", bytes);
  try {
    TableReader reader(
        InputFile(folder / "file"), kind, options,
        {[](std::string_view code) { return site().find(code).has_value(); },
         [](std::string_view code) { return std::ranges::count(stocked_skus, code) > 0; }});
    std::vector<std::string> items;
    read(reader, items);
    std::string text = fmt::format("{}", fmt::join(items, "; "));
    for (const auto& [reason, rows] : reader.passed_over())
      text += fmt::format(" [{} {}]", rows, reason);
    return text;
  } catch (const Error& error) {
    return std::string("error: ") + cli::with_remedy(error);
  }
}

}  // namespace

std::string stock_in(const std::string& bytes, const ReadOptions& options) {
  return outcome(bytes, "inventory", options, [](TableReader& reader, auto& items) {
    Skus skus;
    for (const Stock& lot : read_inventory(reader, site(), skus)) {
      std::string& item = items.emplace_back(text_of(skus, lot.sku, lot.location, lot.quantity));
      if (!lot.lot.empty()) item += " " + lot.lot;
      for (const Date date : {lot.expiry, lot.received})
        item += date == no_date ? "" : " " + iso_text(date);
    }
  });
}

std::string warnings_of(const std::string& kind, const std::string& bytes,
                        const ReadOptions& options) {
  std::string text;
  const std::string result =
      outcome(bytes, kind.c_str(), options, [&](TableReader& reader, auto& /*items*/) {
        Skus skus;
        if (kind == "inventory") read_inventory(reader, site(), skus);
        if (kind == "orders")
          read_orders(reader, site(), skus, {.sold_out = true}, [](auto&&... /*order*/) {});
        for (const Warning& doubt : reader.doubts()) text += cli::with_remedy(doubt) + "\n";
      });
  return result.starts_with("error") ? result : text;
}

std::string orders_in(const std::string& bytes, const ReadOptions& options) {
  return outcome(bytes, "orders", options, [](TableReader& reader, auto& items) {
    Skus skus;
    for (const std::string_view code : stocked_skus) skus.add(code);
    read_orders(reader, site(), skus, {}, [&](std::string_view ref, const Order& order) {
      std::string& item = items.emplace_back(std::string(ref) + ":");
      for (const OrderLine& line : order.lines)
        item += " " + text_of(skus, line.sku, line.location, line.quantity);
    });
  });
}

}  // namespace leafroute::test

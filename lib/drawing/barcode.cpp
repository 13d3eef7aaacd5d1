#include "drawing/barcode.hpp"

#include <zint.h>

#include <fmt/format.h>
#include <memory>

namespace leafroute {
namespace {

// In modules, the width of the thinnest bar. At 1.1 pixels it is 0.29 mm, which any scanner reads.
constexpr int quiet_zone = 10;
constexpr double module_pixels = 1.1;
constexpr int height_pixels = 26;
constexpr int most_modules = 330;

}  // namespace

std::string barcode(const std::string& text) {
  const std::unique_ptr<zint_symbol, decltype(&ZBarcode_Delete)> symbol(ZBarcode_Create(),
                                                                        ZBarcode_Delete);
  symbol->symbology = BARCODE_CODE128;
  symbol->input_mode = UNICODE_MODE;
  if (text.empty() ||
      ZBarcode_Encode(symbol.get(), reinterpret_cast<const unsigned char*>(text.data()),
                      static_cast<int>(text.size())) >= ZINT_ERROR ||
      symbol->width > most_modules)
    return "";

  const auto is_bar = [&](int at) {
    return at < symbol->width && (symbol->encoded_data[0][at / 8] >> (at % 8) & 1) != 0;
  };
  std::string bars;
  for (int at = 0; at < symbol->width; ++at) {
    const int first = at;
    while (is_bar(at)) ++at;
    if (at > first) bars += fmt::format("M{} 0h{}v1H{}", first, at - first, first);
  }
  const int modules = symbol->width + 2 * quiet_zone;
  return fmt::format(
      R"(<svg class="barcode" aria-hidden="true" width="{:.1f}" height="{}" viewBox="-{} 0 {} 1" preserveAspectRatio="none"><path d="{}"/></svg>)",
      module_pixels * modules, height_pixels, quiet_zone, modules, bars);
}

}  // namespace leafroute

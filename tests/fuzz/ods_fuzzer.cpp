#include <cstdint>

#include "support/import_anything.hpp"
#include "support/workbook.hpp"

// The input is the workbook's XML, since checksums would keep changed bytes from reaching it.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace leafroute::test;
  import_anything(
      zipped({{"content.xml", std::string(reinterpret_cast<const char*>(data), size)}}));
  return 0;
}

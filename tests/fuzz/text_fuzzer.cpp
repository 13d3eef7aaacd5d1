#include <cstdint>

#include "support/import_anything.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  leafroute::test::import_anything({reinterpret_cast<const char*>(data), size});
  return 0;
}

#include <cstdint>

#include "support/import_anything.hpp"
#include "support/workbook.hpp"

// Checksums would keep changed bytes from ever reaching the XML. So an input that is no archive
// is taken as the parts of one: a sheet's rows, its strings and its styles, with form feeds
// between them.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace leafroute::test;
  std::string_view bytes(reinterpret_cast<const char*>(data), size);
  if (bytes.starts_with("PK")) {
    import_anything(bytes);
    return 0;
  }
  const auto next_part = [&] {
    const std::string_view part = bytes.substr(0, bytes.find('\f'));
    bytes.remove_prefix(std::min(part.size() + 1, bytes.size()));
    return std::string(part);
  };
  import_anything(xlsx_of({{{"Sheet1", next_part()}}, next_part(), next_part(), next_part()}));
  return 0;
}

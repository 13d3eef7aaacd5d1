// The quick, seeded relative of the fuzz targets.
#include <gtest/gtest.h>

#include "base/random.hpp"
#include "harness/process.hpp"
#include "support/import_anything.hpp"
#include "support/workbook.hpp"

namespace leafroute::test {
namespace {

std::string damaged(std::string bytes, Random& random) {
  constexpr std::string_view telling = "\"\n\r,;\t.-/0159e<>'\xff\xc3";
  for (std::size_t edits = random.between(1, 4); edits > 0; --edits) {
    const std::size_t at = random.below(bytes.size());
    const std::size_t removed = random.below(4);
    const std::size_t added = random.below(3);
    bytes.replace(at, removed, added, telling[random.below(telling.size())]);
  }
  return bytes;
}

}  // namespace

TEST(Damage, AFileIsReadOrRefusedAndNothingElse) {
  Random random(1);
  const std::string rows =
      rows_of({{"sku", "bin", "qty"}, {"B", "A-01-01", R"(<c r="C2" s="0"><v>1.5</v></c>)"}});
  const std::string ods = harness::read_file(LEAFROUTE_SOURCE "/tests/fuzz/seeds/ods/content.xml");
  std::size_t taken = 0;
  for (int round = 0; round < 100; ++round) {
    for (const auto& seed :
         std::filesystem::directory_iterator(LEAFROUTE_SOURCE "/tests/fuzz/seeds/text")) {
      Random own(static_cast<std::uint64_t>(round));
      ASSERT_NO_THROW(taken += import_anything(damaged(harness::read_file(seed), own)));
    }
    ASSERT_NO_THROW(taken += import_anything(zipped({{"content.xml", damaged(ods, random)}})));
    ASSERT_NO_THROW(taken += import_anything(xlsx_of({{{"Sheet1", damaged(rows, random)}}})));
    ASSERT_NO_THROW(taken += import_anything(damaged(xlsx_of({{{"Sheet1", rows}}}), random)));
  }
  EXPECT_GT(taken, 100) << "the damage should leave many files readable";
}

}  // namespace leafroute::test

#include "support/shell.hpp"

namespace leafroute::test {
namespace {

// Aisles 11 long and 3 apart. Article 0 lies at the far end of the first, and at the near end of
// the second, where article 1 is too.
constexpr const char* instance = R"(NUM_AISLES : 2
NUM_CELLS : 10
DEPOT_AISLE : 0
DEPOT_LOCATION : bottom
DISTANCE_AISLE_TO_AISLE : 3
DISTANCE_CELL_TO_CELL : 1
DISTANCE_TOP_TO_CELL : 1
DISTANCE_BOTTOM_TO_CELL : 1
DISTANCE_TOP_OR_BOTTOM_TO_DEPOT : 0
SKU_SECTION
ID 0 AISLE 0 CELL 0 QUANTITY 1
ID 0 AISLE 1 CELL 9 QUANTITY 1
ID 1 AISLE 1 CELL 8 QUANTITY 1
ORDER_SECTION
NUM_ARTICLES_IN_ORDER 2
ID 0 QUANTITY 1
ID 1 QUANTITY 1
)";

}  // namespace

using Bench = Shell;

TEST_F(Bench, ScoresAnInstanceAndRefusesToBeatAnOptimum) {
  run("mkdir instances");
  write("instances/a.txt", instance);
  write("optima.csv", "file,scattered,one_block,two_blocks\na.txt,0,10,10\n");
  EXPECT_THAT(run("leafroute-bench routing . | tr -s ' '"),
              AllOf(HasSubstr("one block 1 1 1 0"), HasSubstr("two blocks 1 1 1 0")));
  write("optima.csv", "a.txt,1,8,8\n");
  EXPECT_THAT(refusal("leafroute-bench routing ."), HasSubstr("is called proven"));
  write("optima.csv", "a.txt,1,11,11\n");
  EXPECT_THAT(refusal("leafroute-bench routing ."), HasSubstr("below the published optimum"));
}

}  // namespace leafroute::test

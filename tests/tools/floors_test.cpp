#include "support/cases.hpp"

namespace leafroute::test {
namespace {

class Floors : public Cases {
 protected:
  std::string from_codes(const std::string& codes, const std::string& options = "") const {
    return run("rm -f w.db; printf '%s\\n' bin " + codes + " | leafroute init w.db --bins - " +
               options + " 2>&1");
  }
  std::string places() const {
    return sql("SELECT x, y, level FROM locations ORDER BY x, y, level");
  }
  std::string distance(const std::string& bins) const {
    run("printf 'order,location\\n' > o.csv; printf 'o,%s\\n' " + bins +
        " >> o.csv; leafroute import w.db orders o.csv; leafroute route w.db");
    return sql("SELECT distance FROM order_results WHERE strategy = 'optimal'");
  }
  void two_floors() const {
    write("s.csv",
          "x1,y1,x2,y2,floor1,floor2,length\n0,0,0,10,0,0,\n0,0,0,10,1,1,\n0,10,0,10,0,1,25\n");
    run("leafroute init w.db --layout custom --segments s.csv --io 0,0");
    import("locations", "location,x,y,floor\nLOW,1,4,0\nHIGH,1,4,1\n");
  }
};

}  // namespace

TEST_F(Floors, EachSpellingOfTheSameBinsGivesTheSameFloor) {
  for (const char* codes :
       {"A-01-1 A-04-2 B-03-1 D-12-3", "001.01.001 001.04.002 002.03.001 004.12.003",
        "A1A A4B B3A D12C", "R1-S1-L1 R1-S4-L2 R2-S3-L1 R4-S12-L3",
        "WH/Stock/A-01-01 WH/Stock/A-04-02 WH/Stock/B-03-01 WH/Stock/D-12-03",
        "A-1-L-1 A-2-R-2 B-2-L-1 D-6-R-3", "010101 010402 020301 041203"}) {
    EXPECT_THAT(from_codes(codes), AllOf(HasSubstr("--code-pattern"), HasSubstr("--aisles 4")));
    EXPECT_EQ(places(), "0.5|0.5|1\n3.5|1.5|2\n4.5|1.5|1\n15.5|5.5|3") << codes;
  }
}

TEST_F(Floors, APatternOverrulesTheGuessAndCodesWithNoneAreRefused) {
  from_codes("1-A 4-A 3-B", "--code-pattern '{bay}-{aisle}' --sides one");
  EXPECT_EQ(places(), "0.5|0.5|1\n0.5|3.5|1\n4.5|2.5|1");
  EXPECT_THAT(refusal("printf 'bin\\nRED\\nBLUE\\n' | leafroute init x.db --bins -"),
              HasSubstr("do not show an aisle and a bay"));
  EXPECT_THAT(run("printf 'bin\\nA-01\\nB-02\\nA-01/B-02\\n' | leafroute init x.db --bins -"),
              HasSubstr("go by their start: 'A-01/B-02'"));
}

TEST_F(Floors, TwoExportsGiveARouteAndTheNextDayMayNameNewBins) {
  write(
      "stock.csv",
      "sku,location,quantity\nX,A-01-1,5\nY,B-07-2,5\nY,B-02-1,0\nZ,RECEIVING,9\nZ,DOCK-01-1,9\n");
  EXPECT_THAT(refusal("leafroute init w.db --bins stock.csv", 0),
              AllOf(HasSubstr("'RECEIVING'"), HasSubstr("'DOCK-01-1'")));
  EXPECT_THAT(import("inventory stock.csv"), HasSubstr("RECEIVING"));
  import("orders", "order,sku\n1,X\n1,Y\n1,Z\n");
  EXPECT_EQ(plan(), "1|X|A-01-1|1\n1|Y|B-07-2|1\n1|Z|short|1");
  import("inventory", "sku,location\nZ,A-07-1\n");
  EXPECT_EQ(sql("SELECT x, y FROM locations WHERE code = 'A-07-1'"), "0.5|3.5");
}

TEST_F(Floors, AMapIsWalkedAlongTheMiddlesOfItsCorridors) {
  write("map.csv", ",,,,,,\nA1,,,B1,C1,,D1\nA2,,,B2,C2,,D2\n#,,,#,#,#,#\nIO,,,,,,\n");
  run("leafroute init w.db --layout map --map map.csv --cell 2");
  EXPECT_EQ(distance("A2"), "14.0");
  EXPECT_EQ(distance("D2"), "44.0");
  write("map.csv", "IO,,A1,#,\n,,A2,B2,\n");
  EXPECT_THAT(refusal("leafroute init x.db --map map.csv"), HasSubstr("B2 in cell D2"));
}

TEST_F(Floors, AnAisleDrawnThreeTimesIsOneAndAGapInMillimetresIsNamed) {
  write("s.csv", "x1,y1,x2,y2\n0,0,0,20\n-0.01,0,-0.02,20\n0.02,0,-0.02,20\n");
  run("leafroute init w.db --layout custom --segments s.csv --io 0,0");
  import("locations", "location,x,y\nL,-1,10\nR,1,10\n");
  EXPECT_NEAR(std::stod(distance("L R")), 20, 0.05);
  for (const std::string gap : {"50", "500"}) {
    write(
        "s.csv",
        "x1,y1,x2,y2\n0,0,20000,0\n0,40000,20000,40000\n0,0,0,40000\n20000,0,20000,40000\n10000," +
            gap + ",10000,40000\n");
    EXPECT_THAT(
        refusal("leafroute init " + gap + ".db --layout custom --segments s.csv --io 0,0", 0),
        HasSubstr("stops " + gap + " short"));
  }
}

TEST_F(Floors, ALiftCountsWithItsOwnLength) {
  two_floors();
  EXPECT_EQ(distance("LOW"), "8.0");
  EXPECT_EQ(distance("LOW HIGH"), "82.0");
  EXPECT_THAT(run("leafroute draw w.db --order o -o -"),
              AllOf(HasSubstr("Floor 1"), HasSubstr("stairs")));
}

TEST_F(Floors, StockBehindAClosureComesFromElsewhereOrIsShort) {
  two_floors();
  import("inventory", "sku,location\nX,HIGH\n");
  import("orders", "order,sku\n1,X\n");
  EXPECT_THAT(run("leafroute route w.db; leafroute mark w.db closed LOW"),
              HasSubstr("cannot reach 2 bins"));
  EXPECT_EQ(plan(), "1|X|short|1");
  run("leafroute mark w.db open LOW");
  EXPECT_EQ(plan(), "1|X|HIGH|1");
  EXPECT_THAT(refusal("leafroute orders w.db release 1; leafroute mark w.db closed LOW", 0),
              HasSubstr("a walk through what is now closed"));
}

TEST_F(Floors, AOneWayAisleIsWalkedToItsEnd) {
  run("leafroute init w.db --layout rectangular --aisles 2 --bays 10 --io-aisle 1 --one-way "
      "alternate");
  EXPECT_EQ(distance("A-01-01"), "32.0");
  EXPECT_THAT(refusal("leafroute route w.db --strategy return"), HasSubstr("one-way"));
}

TEST_F(Floors, HeavyGoodsComeFirstEvenFromABinThatIsVisitedAgain) {
  racks();
  import("inventory",
         "sku,location,quantity,pick_class\nSACK,A-09-01,1,1\nEGGS,A-09-01,5,\nSACK,D-19-01,1,"
         "1\nMILK,A-19-01,5,2\n");
  import("orders", "order,sku,quantity\n1,SACK,2\n1,EGGS,1\n1,MILK,1\n");
  EXPECT_THAT(run("leafroute route w.db --by-class --strategy all"),
              HasSubstr("Picking by class adds"));
  for (const std::string strategy : {"optimal", "by-code"})
    EXPECT_EQ(
        run("leafroute picklist w.db 1 --csv --strategy " + strategy + " | cut -d, -f1,3 | xargs"),
        "step,sku 1,SACK 2,SACK 3,MILK 4,EGGS\n");
  EXPECT_THAT(refusal("leafroute route w.db --by-class --strategy s-shape"), HasSubstr("classes"));
}

TEST_F(Floors, ByCodeGivesADrawnFloorItsHeadline) {
  drawn();
  distance("B-01 A-03 A-01");
  run("leafroute route w.db --strategy by-code");
  EXPECT_EQ(sql("SELECT location FROM route_stops WHERE strategy = 'by-code' ORDER BY step"),
            "A-01\nA-03\nB-01");
  EXPECT_THAT(run("leafroute report w.db -o -"), HasSubstr("against by-code"));
}

}  // namespace leafroute::test

#include "support/shell.hpp"

namespace leafroute::test {
namespace {

class Import : public Shell {
 protected:
  void SetUp() override {
    make_site();
    run("leafroute route w.db; leafroute batch w.db --capacity 9");
  }

  std::string routed() const { return sql("SELECT group_concat(order_ref) FROM order_results"); }
};

}  // namespace

TEST_F(Import, SaysWhichColumnItTookAndWhatItPassedOver) {
  write("new.csv", "Auftrag;Item code;Qty;Colour\no3;BOLT;1;red\n;;;\no3;NUT;0;red\n");
  EXPECT_THAT(run("leafroute import w.db orders new.csv"),
              AllOf(HasSubstr("sku       <- 'Item code'"), HasSubstr("other columns: 'Colour'"),
                    HasSubstr("1 row: empty"), HasSubstr("1 row: quantity 0"),
                    HasSubstr("Imported 1 order with 1 line.")));
}

TEST_F(Import, ABadRowADryRunOrAnEmptyFileChangesNothing) {
  const std::string before = sql(".dump");
  write("bad.csv", "order,sku,location\no1,NUT,\no9,,Z-99\n");
  EXPECT_THAT(refusal("leafroute import w.db orders bad.csv"),
              HasSubstr("bad.csv, row 3: unknown location 'Z-99'"));
  EXPECT_THAT(run("leafroute import w.db inventory stock.csv --dry-run"),
              HasSubstr("Would import 3 rows"));
  EXPECT_THAT(refusal("echo sku,location | leafroute import w.db inventory -"),
              HasSubstr("no row to import"));
  EXPECT_EQ(sql(".dump"), before);
}

TEST_F(Import, ACodeIsTheSameHoweverItsAccentsAreEncoded) {
  write("new.csv", "sku,location\nCAF\u00c9,A-1\n");
  write("mac.csv", "order,sku\nU\u0308ber,CAFE\u0301\n");
  run("leafroute import w.db inventory new.csv; leafroute import w.db orders mac.csv");
  run("leafroute route w.db --order U\u0308ber");
  EXPECT_EQ(sql("SELECT order_ref, sku FROM allocations"), "\u00dcber|CAF\u00c9");
}

TEST_F(Import, ABlankQuantityIsOneAndIsPointedOut) {
  write("new.csv", "order,sku,quantity\no3,BOLT,\no3,NUT,2\n");
  EXPECT_THAT(run("leafroute import w.db orders new.csv 2>&1"),
              HasSubstr("in 1 row, a blank quantity is taken as 1"));
  EXPECT_EQ(sql("SELECT quantity FROM order_lines WHERE order_ref = 'o3'"), "1\n2");
}

TEST_F(Import, SkippedRowsAreKept) {
  write("bad.csv", "order,sku\no8,BOLT\no9,WASHER\n");
  run("leafroute import w.db orders bad.csv --skip-bad-rows");
  EXPECT_EQ(sql("SELECT file, row, cause, content FROM rejected_rows"),
            R"(bad.csv|3|unknown SKU 'WASHER'|["o9","WASHER"])");
  EXPECT_EQ(sql("SELECT sku FROM order_lines WHERE order_ref > 'o2'"), "BOLT");
}

TEST_F(Import, AnOrderReplacesItselfAndFreesItsStockForOrdersThatWereShort) {
  run("printf 'order,sku\\no3,BOLT\\n' | leafroute import w.db orders -; leafroute route w.db");
  EXPECT_EQ(sql("SELECT count(*) FROM batch_results"), "0");
  EXPECT_EQ(sql("SELECT order_ref, quantity FROM shortages"), "o2|2");
  run("printf 'order,sku\\no1,BOLT\\n' | leafroute import w.db orders -");
  EXPECT_EQ(routed(), "o3");
  EXPECT_EQ(sql("SELECT sku, quantity FROM order_lines WHERE order_ref = 'o1'"), "BOLT|1");
  run("leafroute route w.db");
  EXPECT_EQ(sql("SELECT order_ref, quantity FROM shortages"), "o2|1");
}

TEST_F(Import, NoResultOutlivesItsStockOrItsBins) {
  for (const char* change :
       {"leafroute import w.db inventory stock.csv", "leafroute mark w.db not-pickable A-3",
        "leafroute allocate w.db --rule fifo",
        "printf 'location,x,y\\nC-5,2.5,9\\n' | leafroute import w.db locations -"}) {
    run("leafroute route w.db; leafroute batch w.db --capacity 9");
    ASSERT_EQ(routed(), "o1,o2");
    run(change);
    EXPECT_EQ(routed() + sql("SELECT * FROM batch_orders; SELECT * FROM route_stops"), "")
        << change;
  }
}

TEST_F(Import, AClosedBinStaysClosedOverANewInventory) {
  run("leafroute mark w.db not-pickable 'A-*'; leafroute import w.db inventory stock.csv; "
      "leafroute route w.db");
  EXPECT_EQ(sql("SELECT location, lot FROM allocations WHERE sku = 'BOLT'"), "D-19|L2");
}

TEST_F(Import, ABinFarFromEveryAisleIsReportedWithItsCoordinates) {
  write("bins.csv", "location,x,y\nP1,1,2\nP2,1,200\n");
  EXPECT_THAT(refusal("leafroute import w.db locations bins.csv"),
              HasSubstr("row 3: the location 'P2' at (1, 200)"));
}

}  // namespace leafroute::test

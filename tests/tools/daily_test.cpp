#include "support/cases.hpp"

namespace leafroute::test {
namespace {

class Daily : public Cases {
 protected:
  void site(const std::string& stock_rows, const std::string& order_rows) const {
    racks();
    import("inventory", stock_rows);
    import("orders", order_rows);
  }
  void cups() const {
    site("sku,location,quantity\nCUP,B-01-01,5\nMUG,B-01-01,5\nCUP,D-19-01,50\n",
         "order,sku,location,quantity\n1,CUP,,2\n1,MUG,,1\n2,CUP,B-01-01,1\n");
  }
  std::string statuses() const {
    return sql("SELECT order_ref, status FROM order_status ORDER BY 1");
  }
  std::string lots() const { return sql("SELECT order_ref, lot FROM allocations ORDER BY 1"); }
  std::string on_hand() const { return sql("SELECT sku, location, quantity FROM stock_on_hand"); }
  std::string warnings(const std::string& words) const { return refusal("leafroute " + words, 0); }
};

}  // namespace

TEST_F(Daily, ALotThatHasExpiredByTheDayOfRoutingIsNeverPicked) {
  site("sku,location,quantity,lot,expiry\nX,B-01-01,5,OLD,2097-01-10\nX,D-19-01,5,NEW,2098-01-01\n",
       "order,sku,quantity\nO1,X,2\n");
  plan();
  EXPECT_EQ(lots(), "O1|OLD");
  plan("--as-of 2097-06-01");
  EXPECT_EQ(lots(), "O1|NEW");
  run("leafroute allocate w.db --rule fefo --as-of 2097-06-01");
  import("orders", "order,sku,quantity\nO2,X,2\n");
  plan();
  EXPECT_EQ(lots(), "O1|NEW\nO2|NEW");
}

TEST_F(Daily, APictureIsAppendedToStandardOutput) {
  racks();
  EXPECT_EQ(run("echo keep > log; leafroute draw w.db -o /dev/stdout >> log; head -c 6 log"),
            "keep\n<");
}

TEST_F(Daily, SmallestBinEmptiesItAndLifoTakesTheNewest) {
  site(
      "sku,location,quantity,received\nCUP,B-01-01,90,2020-01-01\nCUP,D-19-01,2,2020-02-01\nCUP,C-"
      "19-01,9,2020-03-01\n",
      "order,sku,quantity\n1,CUP,2\n");
  run("leafroute allocate w.db --rule smallest-bin");
  EXPECT_EQ(plan(), "1|CUP|D-19-01|2");
  run("leafroute allocate w.db --rule lifo");
  EXPECT_EQ(plan(), "1|CUP|C-19-01|2");
}

TEST_F(Daily, YesterdaysOrdersTakeNoStockOnceTheFileLeavesThemOut) {
  site("sku,location,quantity\nX,B-01-01,10\n", "order,sku,quantity\nMON,X,6\n");
  plan();
  EXPECT_THAT(import("inventory", "sku,location,quantity\nX,B-01-01,4\n"),
              HasSubstr("routed before this inventory"));
  EXPECT_THAT(import("orders", "order,sku,quantity\nTUE,X,4\n"), HasSubstr("--replace"));
  EXPECT_THAT(run("leafroute import w.db orders rows.csv --replace"),
              HasSubstr("1 order now done"));
  EXPECT_EQ(plan(), "TUE|X|B-01-01|4");
  EXPECT_THAT(import("orders", "order,sku,quantity\nMON,X,6\n"), HasSubstr("--reopen"));
  EXPECT_EQ(statuses(), "MON|done\nTUE|open");
  import("orders rows.csv --reopen");
  EXPECT_EQ(statuses(), "MON|open\nTUE|open");
}

TEST_F(Daily, AnOrderThatComesAgainUnchangedKeepsItsResults) {
  cups();
  run("leafroute route w.db; leafroute batch w.db --capacity 9");
  const std::string query = "SELECT * FROM order_results; SELECT * FROM batch_results";
  const std::string before = sql(query);
  import("orders rows.csv --replace");
  run("leafroute mark w.db not-pickable A-05-01");
  EXPECT_EQ(sql(query), before);
}

TEST_F(Daily, OrdersAreServedAsTheyCameWhicheverIsRoutedFirst) {
  site("sku,location,quantity\nX,B-01-01,5\n", "order,sku,quantity\nO1,X,5\nO2,X,5\n");
  plan("--order O2");
  EXPECT_EQ(plan(), "O1|X|B-01-01|5\nO2|X|short|5");
  EXPECT_EQ(sql("SELECT reason FROM shortages"), "taken by other orders");
}

TEST_F(Daily, TheUrgentOrderGetsTheLastJugAndTheOtherNoTote) {
  site("sku,location,quantity\nJUG,A-01-01,1\n",
       "order,sku,quantity,priority,due "
       "date\n1,JUG,1,Normal,2027-02-20\n2,JUG,1,Urgent,2027-01-06\n");
  EXPECT_EQ(plan(), "2|JUG|A-01-01|1\n1|JUG|short|1");
  run("leafroute batch w.db --capacity 10");
  EXPECT_EQ(sql("SELECT order_ref, due FROM batch_orders JOIN order_status USING (order_ref)"),
            "2|2027-01-06");
}

TEST_F(Daily, AFreeLineLeavesTheBinThatAnotherNames) {
  site("sku,location,quantity\nX,B-01-01,5\nX,D-19-01,100\n",
       "order,sku,location,quantity\nO1,X,,5\nO2,X,B-01-01,5\n");
  EXPECT_EQ(plan(), "O1|X|D-19-01|5\nO2|X|B-01-01|5");
}

TEST_F(Daily, ALineGetsTheLotThatItNames) {
  site("sku,location,quantity,lot\nCUP,A-01-01,10,L1\nCUP,A-01-01,10,L2\n",
       "order,sku,location,lot,quantity\n1,CUP,A-01-01,L2,3\n");
  plan();
  EXPECT_EQ(lots(), "1|L2");
}

TEST_F(Daily, AnOrderThatIsTooLargeToSearchIsNamed) {
  run(R"(leafroute init w.db --layout rectangular --aisles 30 --bays 70 --cross-aisles 11
         leafroute generate w.db --orders 9 --picks 5
         leafroute generate w.db --orders 1 --picks 4001 --prefix BIG)");
  EXPECT_THAT(refusal("leafroute route w.db"), HasSubstr("BIG000001"));
}

TEST_F(Daily, ThePickFaceGoesBeforeTheReserve) {
  site("sku,location,quantity,reserve\nCUP,B-01-02,500,yes\nCUP,D-19-01,5,no\n",
       "order,sku,quantity\n1,CUP,8\n");
  EXPECT_EQ(plan(), "1|CUP|B-01-02|3\n1|CUP|D-19-01|5");
}

TEST_F(Daily, ABinWhoseStockIsAllBlockedIsNotVisited) {
  site("sku,location,quantity,pickable\nX,B-01-01,5,0\n",
       "order,location,quantity\nO1,B-01-01,2\n");
  EXPECT_EQ(plan(), "O1||short|2");
  EXPECT_EQ(sql("SELECT reason FROM shortages"), "blocked");
}

TEST_F(Daily, ThePickListSaysThatStockHasExpired) {
  site("sku,location,quantity,lot,expiry\nAB,A-01-01,50,L1,2023-09-30\n",
       "order,sku,quantity\n1,AB,2\n");
  plan();
  EXPECT_THAT(run("leafroute picklist w.db --all"), HasSubstr("expired"));
}

TEST_F(Daily, AShortPickMovesOnlyThatSkuToAnotherBinAndCountsOnce) {
  cups();
  write("picked.csv", "order,sku,location,quantity\n1,CUP,B-01-01,0\n1,MUG,B-01-01,1\n");
  run("leafroute route w.db; leafroute orders w.db release 1");
  for (int times = 0; times < 2; ++times) {
    run("leafroute orders w.db confirm --picked picked.csv");
    EXPECT_EQ(plan(), "1|CUP|D-19-01|2\n2|CUP|D-19-01|1");
    EXPECT_EQ(on_hand(), "CUP|B-01-01|0\nMUG|B-01-01|4\nCUP|D-19-01|50");
  }
}

TEST_F(Daily, AReportOfAPickThatWasNotPlannedChangesNothing) {
  cups();
  run("leafroute route w.db; leafroute orders w.db release --all");
  write("picked.csv", "order,sku,quantity\n1,MUG,1\n1,CUP,3\n");
  EXPECT_THAT(refusal("leafroute orders w.db confirm --picked picked.csv"),
              HasSubstr("picked.csv, row 3"));
  EXPECT_EQ(statuses(), "1|released\n2|released");
}

TEST_F(Daily, AReleasedCartOutlastsEveryChangeAndItsNumberIsNotReused) {
  cups();
  run("leafroute batch w.db --capacity 9; leafroute orders w.db release --batch 1");
  const std::string sheet = run("leafroute picklist w.db --batch 1");
  EXPECT_THAT(import("inventory", "sku,location,quantity\nCUP,B-01-01,4\nCUP,D-19-01,9\n"),
              HasSubstr("cannot cover"));
  import("orders", "order,sku,quantity\n3,CUP,10\n");
  run("leafroute allocate w.db; leafroute batch w.db --capacity 20");
  EXPECT_EQ(sql("SELECT location, quantity FROM allocations WHERE order_ref = '3' ORDER BY 1"),
            "B-01-01|1\nD-19-01|9");
  EXPECT_THAT(warnings("mark w.db not-pickable B-01-01"), HasSubstr("stay as they are"));
  EXPECT_EQ(run("leafroute picklist w.db --batch 1"), sheet);

  run("leafroute orders w.db confirm --batch 1; leafroute batch w.db --capacity 20");
  EXPECT_EQ(on_hand(), "CUP|B-01-01|1\nCUP|D-19-01|9");
  EXPECT_EQ(sql("SELECT batch, order_ref FROM batch_orders"), "2|3");
}

TEST_F(Daily, TheHistoryIsDoneWhateverItsSkusAndCanBePurged) {
  cups();
  import(
      "history",
      "order,sku,quantity,date\nh1,GONE,1,2020-01-05\nh2,CUP,2,2021-01-05\nC3,CUP,-2,2021-01-06\n");
  EXPECT_EQ(statuses(), "1|open\n2|open\nh1|done\nh2|done");
  EXPECT_EQ(run("leafroute orders w.db purge --before 2020-06-01"), "Purged 1 finished order.\n");
  EXPECT_THAT(refusal("leafroute orders w.db release h2"), HasSubstr("is done"));
}

TEST_F(Daily, EveryOrderOfAFormat4DatabaseIsOpen) {
  run(R"(gunzip < "$SOURCE/tests/promises/format_4_full.db.gz" > w.db; leafroute info w.db)");
  EXPECT_EQ(sql("SELECT DISTINCT status FROM order_status"), "open");
  EXPECT_THAT(run("leafroute orders w.db release --all"), HasSubstr("Released"));
}

}  // namespace leafroute::test

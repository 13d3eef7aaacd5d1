#include "support/cases.hpp"

namespace leafroute::test {
namespace {

// Bin A-19 is 21 from the I/O point, and A-1 is 3 from it.
class Shifts : public Cases {
 protected:
  void site(const std::string& stock, const std::string& orders) const {
    run("leafroute init w.db --layout rectangular --aisles 4 --bays 10 --bay-width 2 --levels 3 "
        "--io-aisle 1 "
        "--code-pattern '{aisle:A}-{bay}-{level}'");
    import("inventory", stock);
    import("orders", orders);
  }
  void three_due_together() const {
    site("sku,location,quantity\nX,A-19-1,99\n",
         "order,sku,quantity,due\n1,X,1,2097-03-01 06:01:00\n2,X,1,2097-03-01 "
         "06:01:00\n3,X,1,2097-03-01 06:01:00\n");
  }
  std::string batch(const std::string& options) const {
    return run("leafroute batch w.db 2>&1 " + options);
  }
  std::string shift(int pickers) const {
    return batch("--max-orders 1 --start '2097-03-01 06:00:00' --pickers " +
                 std::to_string(pickers));
  }
};

}  // namespace

TEST_F(Shifts, TimeIsTheWalkTheTripTheLinesAndTheLevels) {
  site("sku,location,quantity\nX,A-19-3,9\nY,A-1-1,9\n", "order,sku,quantity\n1,X,1\n1,Y,2\n");
  run("leafroute set w.db speed=2 trip-seconds=100 line-seconds=10; leafroute set w.db "
      "level-seconds=4");
  EXPECT_EQ(run("leafroute set w.db --csv | tr -d '\\r'"),
            "name,value\nspeed,2\ntrip-seconds,100\nline-seconds,10\nlevel-seconds,4\n");
  plan();
  EXPECT_EQ(sql("SELECT seconds - distance / 2 FROM order_results"), "128.0");
  batch("--capacity 9");
  EXPECT_EQ(sql("SELECT seconds - distance / 2 FROM batch_results"), "128.0");
  batch("--capacity 9 --pickers 1");
  EXPECT_EQ(sql("SELECT start_seconds, end_seconds - distance / 2 FROM batch_results"),
            "0.0|128.0");
  EXPECT_THAT(refusal("leafroute set w.db speed=0", 2), HasSubstr("speed"));
  EXPECT_THAT(refusal("leafroute set w.db sped=1", 2), HasSubstr("'sped=1'"));
}

TEST_F(Shifts, LateOrdersAreListedWithThePickersThatWouldDo) {
  three_due_together();
  EXPECT_THAT(shift(1),
              AllOf(HasSubstr("2 orders are late"), HasSubstr("3 pickers would have been enough")));
  EXPECT_EQ(sql("SELECT sum(seconds_late) = 5 * (SELECT max(distance) FROM batch_results) - 120 "
                "FROM late_orders"),
            "1");
  EXPECT_THAT(shift(3), Not(HasSubstr("late")));
  EXPECT_EQ(sql("SELECT count(*) FROM late_orders"), "0");
  EXPECT_EQ(sql("SELECT count(DISTINCT picker), max(start_seconds) FROM batch_results"), "3|0.0");
}

TEST_F(Shifts, AReleasedCartKeepsItsPickerBusy) {
  three_due_together();
  shift(1);
  const std::string first =
      "SELECT picker, start_seconds, end_seconds FROM batch_results WHERE batch = 1";
  const std::string before = sql(first);
  run("leafroute orders w.db release --batch 1");
  shift(2);
  EXPECT_EQ(sql(first), before);
  EXPECT_EQ(sql(R"(SELECT count(*) FROM batch_results a JOIN batch_results b USING (picker)
                   WHERE a.batch < b.batch AND a.start_seconds < b.end_seconds AND b.start_seconds < a.end_seconds)"),
            "0");
  EXPECT_EQ(sql("SELECT count(*) FROM late_orders"), "1");
  EXPECT_THAT(run("leafroute picklist w.db --picker 2"), HasSubstr("icker 2"));
}

TEST_F(Shifts, ALargeOrderIsSplitOverTripsAndConfirmedWhole) {
  site("sku,location,quantity\nX,A-19-1,99\nY,D-1-1,99\n",
       "order,sku,quantity\nBIG,X,25\nBIG,Y,15\n");
  EXPECT_THAT(batch("--capacity 10"), HasSubstr("--split"));
  batch("--capacity 10 --split --pickers 2");
  EXPECT_EQ(sql("SELECT count(*), max(load), sum(load) FROM batch_results"), "4|10|40");
  EXPECT_EQ(sql("SELECT sku, sum(quantity) FROM batch_picks GROUP BY sku"), "X|25\nY|15");
  run("leafroute orders w.db release BIG; leafroute orders w.db confirm BIG");
  EXPECT_EQ(sql("SELECT sku, quantity FROM stock_on_hand"), "X|74\nY|84");
}

TEST_F(Shifts, ACartTakesNoMoreLinesThanItMay) {
  site("sku,location\nX,A-19-1\nY,A-17-1\n", "order,sku\n1,X\n1,Y\n2,X\n2,Y\n3,X\n");
  EXPECT_THAT(batch("--max-lines 3"), HasSubstr("proven"));
  EXPECT_EQ(sql("SELECT count(*) AS n FROM batch_picks GROUP BY batch ORDER BY n"), "2\n3");
}

TEST_F(Shifts, BinsAreChosenForTheCartAfterTheRule) {
  site("sku,location,quantity,expiry\nX,B-1-1,9,2098-01-01\nX,A-17-1,9,2099-01-01\nY,A-19-1,9,\n",
       "order,sku\n1,X\n2,Y\n");
  const std::string bin = "SELECT location FROM allocations WHERE sku = 'X'";
  batch("--max-orders 2 --keep-bins");
  EXPECT_EQ(sql(bin), "B-1-1");
  EXPECT_THAT(batch("--max-orders 2"), HasSubstr("Choosing bins for each cart saved"));
  EXPECT_EQ(sql(bin), "A-17-1");
  batch("--max-orders 1");
  EXPECT_EQ(sql(bin), "B-1-1");
  run("leafroute allocate w.db --rule fefo");
  batch("--max-orders 2");
  EXPECT_EQ(sql(bin), "B-1-1");
}

TEST_F(Shifts, ACartTakesHeavyGoodsFirst) {
  site("sku,location,pick_class\nX,A-1-1,2\nY,D-19-1,1\nZ,B-5-1,3\n", "order,sku\n1,X\n2,Y\n3,Z\n");
  batch("--max-orders 3 --by-class --pickers 1");
  EXPECT_EQ(sql("SELECT location FROM batch_stops ORDER BY step"), "D-19-1\nA-1-1\nB-5-1");
}

}  // namespace leafroute::test

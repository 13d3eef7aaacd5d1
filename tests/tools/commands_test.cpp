#include "commands/commands.hpp"
#include "support/shell.hpp"

namespace leafroute::test {

using Commands = Shell;

TEST_F(Commands, EachHasHelpWithAnExample) {
  for (const cli::Command& command : cli::all_commands()) {
    EXPECT_THAT(run("leafroute " + command.name + " --help"),
                HasSubstr("Example:\n  leafroute " + command.name));
  }
  EXPECT_EQ(run("leafroute --version"), "leafroute " LEAFROUTE_VERSION "\n");
}

TEST_F(Commands, WrongUsageIsStatus2AndBadDataIs1) {
  make_site();
  for (const std::string words :
       {"", "fly w.db", "route", "route w.db --strategy zigzag", "route w.db --threads 0",
        "route w.db --csv --json", "batch w.db", "init x.db --aisles 3", "init x.db --depth deep",
        "import w.db stock stock.csv", "draw w.db"}) {
    EXPECT_THAT(refusal("leafroute " + words, 2), HasSubstr("--help"));
  }
  EXPECT_THAT(refusal("leafroute init x.db --aisle-angle 80"), HasSubstr("aisle-angle"));
  EXPECT_THAT(refusal("leafroute picklist w.db o11"), HasSubstr("did you mean 'o1'?"));
  EXPECT_THAT(refusal("leafroute rout w.db", 2), HasSubstr("did you mean 'route'?"));
  EXPECT_THAT(refusal("leafroute validate w.db"), HasSubstr("leaf layout"));
  EXPECT_EQ(run("ls"), "orders.csv\nstock.csv\nw.db\n");
}

TEST_F(Commands, RouteAllocatesStoresAndLogs) {
  make_site();
  run("leafroute route w.db --seed 010");
  EXPECT_EQ(
      sql("SELECT order_ref, stops, distance, proven_optimal, lower_bound FROM order_results"),
      "o1|2|28.0|1|28.0\no2|1|23.0|1|23.0");
  EXPECT_THAT(sql("SELECT step, location, leg_distance FROM route_stops WHERE order_ref = 'o1'"),
              testing::AnyOf("1|A-3|2.5\n2|C-5|14.0", "1|C-5|11.5\n2|A-3|14.0"));
  EXPECT_EQ(sql("SELECT seed, json_extract(parameters, '$.strategy'), seconds > 0 FROM runs WHERE "
                "command = 'route'"),
            "10|optimal|1");
  EXPECT_THAT(run("leafroute picklist w.db o2"), AllOf(HasSubstr("C-5"), HasSubstr("Short")));
}

TEST_F(Commands, TheChoiceOfBinsHasItsProofUnderEveryStrategy) {
  make_site();
  run("leafroute route w.db --strategy optimal,s-shape");
  EXPECT_EQ(sql("SELECT DISTINCT order_ref, bins_proven, bins_lower_bound FROM order_results"),
            "o1|1|28.0\no2|1|23.0");
}

TEST_F(Commands, ALocationNamedTwiceIsOneStopAndOneLine) {
  make_site();
  run("printf 'order,location\\no,B-1\\no,A-1\\no,B-1\\n' | leafroute import w.db orders -; "
      "leafroute route w.db --order o");
  EXPECT_EQ(sql("SELECT order_ref, stops FROM order_results"), "o|2");
  EXPECT_THAT(run("leafroute picklist w.db o --csv | cut -d, -f1,2,5"),
              testing::AnyOf("step,location,quantity\n1,A-1,1\n2,B-1,2\n",
                             "step,location,quantity\n1,B-1,2\n2,A-1,1\n"));
}

TEST_F(Commands, APickListTakesSeveralOrdersWhateverTheirNames) {
  make_site();
  write("more.csv", "order;location\n[a,b];B-1\n");
  run("leafroute import w.db orders more.csv; leafroute route w.db");
  EXPECT_THAT(run("leafroute picklist w.db o2 '[a,b]'"),
              AllOf(HasSubstr("Order o2"), HasSubstr("Order [a,b]")));
}

TEST_F(Commands, RoutingAgainReplacesOnlyTheNamedOrdersAndStrategies) {
  make_site();
  run("leafroute route w.db --strategy optimal,return");
  run("leafroute route w.db --order o2 --order o2; leafroute route w.db --strategy return");
  EXPECT_EQ(sql("SELECT order_ref, strategy, run_id FROM order_results ORDER BY 1, 2"),
            "o1|optimal|4\no1|return|6\no2|optimal|5\no2|return|6");
}

TEST_F(Commands, ResultsAreTheSameWithAnyThreadsAndWithoutLanes) {
  make_site();
  run("leafroute generate w.db --orders 1100 --picks 1-12");
  const auto results = [&](const std::string& options) {
    run("leafroute route w.db --strategy all --nests 3 --iterations 2 " + options);
    return run("sqlite3 w.db 'SELECT * FROM route_stops ORDER BY 1, 2, 3' | cksum");
  };
  EXPECT_EQ(results("--threads 1"), results("--threads 5 --scalar"));
  EXPECT_EQ(sql("SELECT count(*) FROM order_results"), "7714");
}

TEST_F(Commands, AllSaysWhichStrategiesItLeftOut) {
  write("aisles.csv", "x1,y1,x2,y2,kind\n0,0,10,0,cross\n4,0,4,9,\n");
  run(R"(leafroute init w.db --layout custom --segments aisles.csv --io 0,0 --end 10,0
         printf 'location,x,y\nP,5,7\n' | leafroute import w.db locations -
         leafroute generate w.db --orders 1 --picks 1)");
  EXPECT_THAT(refusal("leafroute route w.db --strategy s-shape"),
              HasSubstr("s-shape does not apply"));
  EXPECT_THAT(run("leafroute route w.db --strategy all 2>&1"),
              HasSubstr("left out s-shape, return, midpoint, largest-gap"));
  EXPECT_EQ(sql("SELECT strategy, distance FROM order_results ORDER BY 1"),
            "by-code|24.0\ncomposite|24.0\noptimal|24.0");
}

TEST_F(Commands, PastTheBudgetARouteHasABoundAndNoProof) {
  run(R"(leafroute init w.db --layout rectangular --aisles 20 --cross-aisles 11
         leafroute generate w.db --orders 6 --picks 40
         leafroute route w.db)");
  EXPECT_EQ(sql("SELECT min(proven_optimal), min(lower_bound BETWEEN 0.8 * distance AND distance) "
                "FROM order_results"),
            "0|1");
}

TEST_F(Commands, CompareStoresEveryLayoutAndNamesTheWinner) {
  run("leafroute init w.db --half-length 30 --depth 30");
  EXPECT_THAT(run("leafroute compare w.db --picks 1,8 --orders 50"),
              HasSubstr("Under abc storage"));
  EXPECT_EQ(sql("SELECT count(DISTINCT layout), count(*), min(ci95) > 0 FROM layout_results WHERE "
                "strategy = 'optimal'"),
            "7|28|1");
  EXPECT_EQ(
      sql(R"(SELECT min(a.mean_distance < r.mean_distance) FROM layout_results a JOIN layout_results r USING (layout, picks, strategy)
                   WHERE a.storage_policy = 'abc' AND r.storage_policy = 'random')"),
      "1");
}

TEST_F(Commands, ABatchsMapShowsTheTotesThatEachStopFills) {
  write("orders.csv", "order,location\nx,A-01-01\ny,A-01-01\ny,A-05-01\n");
  run("leafroute init w.db --layout rectangular --aisles 1 --bays 3; leafroute import w.db orders "
      "orders.csv; leafroute batch w.db --capacity 3");
  EXPECT_THAT(
      run("leafroute draw w.db --batch 1 -o -"),
      AllOf(HasSubstr(": T1,2<"), HasSubstr(": T2<"), HasSubstr(">T1: x<"), HasSubstr(">T2: y<")));
}

TEST_F(Commands, EachBatchsDistanceIsTheOptimalTourOfItsPicks) {
  make_site();
  run("leafroute generate w.db --orders 60 --picks 1-9");
  EXPECT_THAT(
      run("leafroute batch w.db --capacity 8 --max-orders 2 --max-weight 5 --iterations 2000 2>&1"),
      AllOf(HasSubstr("larger than a cart"), HasSubstr("one at a time"),
            HasSubstr("first come first served")));
  EXPECT_EQ(sql("SELECT count(*), count(DISTINCT order_ref) FROM batch_orders"), "62|62");
  EXPECT_EQ(
      sql("SELECT max(load), max(orders), max(weight) <= 5 FROM batch_results WHERE orders > 1"),
      "8|2|1");
  EXPECT_THAT(run("leafroute picklist w.db --batch all --csv"),
              HasSubstr("quantity,tote,order_ref"));
  run(R"sh(cp w.db again.db
         leafroute query w.db --csv "SELECT batch AS 'order', location FROM batch_orders JOIN allocations USING (order_ref)" |
           leafroute import again.db orders -
         leafroute route again.db)sh");
  EXPECT_EQ(sql("SELECT batch, distance FROM batch_results ORDER BY 1"),
            sql("SELECT order_ref, distance FROM order_results WHERE order_ref + 0 > 0 ORDER "
                "BY order_ref + 0",
                "again.db"));
}

TEST_F(Commands, QueryOnlyReads) {
  make_site();
  const std::string before = run("ls; cksum w.db");
  for (const std::string statement : {"DELETE FROM orders", "ATTACH 'x.db' AS x",
                                      "VACUUM INTO 'x.db'", "PRAGMA user_version = 9"}) {
    EXPECT_THAT(refusal("leafroute query w.db \"" + statement + '"'), HasSubstr("read-only"));
  }
  EXPECT_THAT(refusal("leafroute query w.db 'SELECT 1; DELETE FROM orders'"),
              HasSubstr("one statement"));
  EXPECT_THAT(refusal("leafroute report w.db -o w.db"), HasSubstr("is a database"));
  EXPECT_EQ(run("ls; cksum w.db"), before);
}

TEST_F(Commands, UsersTextStaysTextInEveryFormat) {
  make_site();
  write("q.sql",
        "SELECT '=1+1' AS a, -2 AS b, 'x' || char(27) || '[2J' AS c, 'say \"hi\"' AS d, NULL AS e");
  EXPECT_EQ(run("leafroute query w.db - --csv < q.sql"),
            "a,b,c,d,e\n'=1+1,-2,x\\x1b[2J,\"say \"\"hi\"\"\",\n");
  EXPECT_EQ(run("leafroute query w.db - --json < q.sql"),
            "[\n"
            R"({"a":"=1+1","b":-2,"c":"x\u001b[2J","d":"say \"hi\"","e":null})"
            "\n]\n");
  EXPECT_THAT(run("leafroute query w.db - < q.sql"), HasSubstr("x\\x1b[2J"));
  write("odd.csv", "order,sku\n'); DROP TABLE orders; --,\x1b[2J\n");
  EXPECT_THAT(refusal("leafroute import w.db orders odd.csv"),
              AllOf(HasSubstr("\\x1b[2J"), Not(HasSubstr("\x1b"))));
}

TEST_F(Commands, TheReportSumsUpAllOrdersAndDrawsAStatedSelection) {
  make_site();
  run("leafroute generate w.db --orders 3000 --picks 40; leafroute route w.db --strategy "
      "optimal,s-shape,return,midpoint,largest-gap");
  const std::string page = run("leafroute report w.db -o -");
  EXPECT_LT(page.size(), 5'000'000);
  EXPECT_TRUE(page.find("of the 3,002 routed orders") != std::string::npos);
}

}  // namespace leafroute::test

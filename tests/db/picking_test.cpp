// A cart in a picker's hands, through Database.
#include <fmt/format.h>

#include <leafroute/database.hpp>
#include <map>

#include "base/random.hpp"
#include "support/shell.hpp"

namespace leafroute::test {
namespace {

class Picking : public Shell {
 protected:
  // Aisles A to D, with the I/O point in front of A.
  void release_site(const std::string& stock, const std::string& orders,
                    const std::string& limits = "--max-orders 9", const std::string& floor = "") {
    write("stock.csv", stock);
    write("orders.csv", orders);
    run(fmt::format(
        R"(leafroute init w.db --layout rectangular --aisles 4 --bays 10 --io-aisle 1 --code-pattern '{{aisle:A}}-{{bay}}' {}
                       leafroute import w.db inventory stock.csv; leafroute import w.db orders orders.csv
                       leafroute batch w.db {}; leafroute orders w.db release --all)",
        floor, limits));
    site.emplace(path("w.db"));
  }
  static std::string open_lines(const PickerCart& cart) {
    std::string text;
    for (const CartLine& line : cart.lines)
      text += line.picked ? "" : fmt::format("{} {:g} {};", line.location, line.quantity, line.sku);
    return text;
  }
  static CartLine next_line(const PickerCart& cart) {
    return *std::ranges::find(cart.lines, std::optional<double>(), &CartLine::picked);
  }
  PickerCart pick_next(const PickerCart& cart, std::optional<double> quantity = {},
                       const std::string& picker = "ann") {
    return site->pick({picker, cart.batch, next_line(cart).line, quantity});
  }
  void finish(PickerCart cart, const std::string& picker = "ann") {
    while (!cart.finished) cart = pick_next(cart, {}, picker);
  }

  std::optional<Database> site;
};

}  // namespace

TEST_F(Picking, AShortPickLeadsToAnotherBinAndTheOrderIsDone) {
  release_site("sku,location,quantity\nBOLT,A-3,10\nBOLT,D-19,10\nBOLT,B-3,10\nNUT,A-9,4\n",
               "order,sku,quantity,location\no1,BOLT,5,A-3\no1,NUT,1,\n");
  PickerCart cart = site->take({"ann"});
  while (next_line(cart).sku != "BOLT") cart = pick_next(cart);
  const PickRequest short_pick{"ann", 1, next_line(cart).line, 2};
  cart = site->pick(short_pick);
  EXPECT_THAT(open_lines(cart), HasSubstr("B-3 3 BOLT;"));
  EXPECT_EQ(open_lines(site->pick(short_pick)), open_lines(cart));
  EXPECT_THROW(site->pick({"ann", 1, short_pick.line, 5}), Error);
  finish(cart);
  EXPECT_EQ(sql("SELECT status FROM order_status"), "done");
  EXPECT_EQ(sql("SELECT picker, location, quantity, planned_location FROM pick_events WHERE sku = "
                "'BOLT'"),
            "ann|A-3|2|A-3\nann|B-3|3|A-3");
  EXPECT_EQ(sql("SELECT location, quantity FROM stock_on_hand WHERE sku = 'BOLT' ORDER BY 1"),
            "A-3|0\nB-3|7\nD-19|10");
}

TEST_F(Picking, AnItemsBarcodeStandsForItsSku) {
  release_site("sku,location\nBOLT,A-3\nNUT,D-19\n", "order,sku\no1,BOLT\n");
  write("items.csv", "SKU,EAN\nBOLT,12345678905\nBOLT,\"4006381333931; X-7\"\nNUT,96385074\n");
  EXPECT_EQ(run("leafroute import w.db items items.csv 2>&1 >/dev/null"), "");
  const PickerCart cart = site->take({"ann"});
  EXPECT_THAT(cart.lines.at(0).barcodes,
              testing::UnorderedElementsAre("12345678905", "4006381333931", "X-7"));
  const auto scan = [&](const char* code) {
    return site->pick({.picker = "ann", .batch = 1, .line = 1, .sku = code});
  };
  for (const char* wrong : {"96385074", "NUT", "000", ""})
    EXPECT_THROW(scan(wrong), Error) << wrong;
  EXPECT_TRUE(scan("0012345678905").finished);
}

TEST_F(Picking, BarcodesAreReplacedBySkuAndDoubtfulOnesAreNamed) {
  release_site("sku,location\nBOLT,A-3\nNUT,D-19\n", "order,sku\no1,BOLT\n");
  write("first.csv", "sku,barcode\nBOLT,111\nNUT,222\nPIN,n/a\n");
  write("second.csv", "sku,barcode\nBOLT,0222\nNUT,\nPIN,4.00638E+12\n");
  run("leafroute import w.db items first.csv");
  const std::string warnings = run("leafroute import w.db items second.csv 2>&1");
  EXPECT_THAT(warnings, HasSubstr("1 barcode belongs to several SKUs"));
  EXPECT_THAT(warnings, HasSubstr("has lost digits as a number"));
  EXPECT_EQ(sql("SELECT * FROM barcodes ORDER BY 1"), "BOLT|0222\nNUT|222");
}

TEST_F(Picking, BarcodesAreStoredAsAScannerGivesThem) {
  make_site();
  write("items.csv",
        "sku,barcode\n---,-------\nA,'0123\nB,456.0\nC,4 006381 333931\nD,X 1.0\n```\n");
  run("leafroute import w.db items items.csv");
  EXPECT_EQ(sql("SELECT sku, barcode FROM items LEFT JOIN barcodes USING (sku) ORDER BY 1"),
            "A|0123\nB|456\nC|4006381333931\nD|X 1.0");
  write("unnumbered.csv", "name,barcode\nTea,4006381333931\nRice,5901234123457\n");
  EXPECT_THAT(refusal("leafroute import w.db items unnumbered.csv"), HasSubstr("sku=barcode"));
}

TEST_F(Picking, NoBinIsOfferedThatIsHeldExpiredBlockedOrOfAnotherLot) {
  release_site(
      "sku,location,quantity,lot,expiry,pickable\nBOLT,A-1,2,L1,,yes\nBOLT,A-5,2,L1,,yes\nBOLT,A-7,"
      "9,L1,2001-01-01,yes\n"
      "BOLT,A-9,9,L1,,no\nBOLT,A-11,9,L2,,yes\nBOLT,D-19,1,L1,,yes\n",
      "order,sku,quantity,location,lot\no1,BOLT,2,A-1,L1\no2,BOLT,2,A-5,L1\n", "--max-orders 1");
  const PickerCart cart = pick_next(
      site->take({"ann", std::stoul(sql("SELECT batch FROM batch_orders WHERE order_ref = 'o1'"))}),
      0);
  EXPECT_EQ(open_lines(cart), "D-19 1 BOLT;");
  // That last one is now held for the first order.
  EXPECT_TRUE(pick_next(site->take({"bob"}), 1, "bob").finished);
  finish(cart);
  EXPECT_EQ(sql("SELECT group_concat(status) FROM order_status"), "open,open");
}

TEST_F(Picking, TheRestIsRoutedFromWhereThePickerStands) {
  release_site("sku,location,quantity\nP,A-1,1\nP,C-19,1\nQ,B-9,1\nR,D-3,1\nS,D-17,1\n",
               "order,sku,location\no1,P,A-1\no1,Q,\no1,R,\no1,S,\n", "--max-orders 1",
               "--one-way alternate");
  PickerCart cart = site->take({"ann"});
  ASSERT_EQ(next_line(cart).location, "A-1");
  cart = pick_next(cart, 0);
  std::string shortest;
  for (const TourStop& stop : site->tour({{"C-19", "B-9", "D-3", "D-17"}, "A-1"}).stops)
    shortest += stop.location + " ";
  std::string walked;
  for (const CartLine& line : cart.lines) walked += line.picked ? "" : line.location + " ";
  EXPECT_EQ(walked, shortest);
}

TEST_F(Picking, ANewInventoryWithoutTheOtherBinDoesNotHoldTheCartUp) {
  release_site("sku,location,quantity,lot\nP,A-1,2,L1\nP,C-19,2,L2\n",
               "order,sku,quantity\no1,P,2\n");
  const PickerCart cart = pick_next(site->take({"ann"}), 0);
  write("stock.csv", "sku,location,quantity\nP,D-1,7\n");
  run("leafroute import w.db inventory stock.csv");
  EXPECT_TRUE(pick_next(cart).finished);
  EXPECT_EQ(sql("SELECT location, lot, quantity FROM pick_events"), "C-19|L2|2");
  EXPECT_EQ(sql("SELECT quantity FROM stock_on_hand"), "7");
}

TEST_F(Picking, WrongScansAndQuantitiesAreRefused) {
  release_site("sku,location,quantity\nBOLT,A-3,10\n", "order,sku,quantity\no1,BOLT,5\n");
  EXPECT_THROW(site->pick({"ann", 1, 1}), Error);
  site->take({"ann"});
  for (const PickRequest& wrong :
       {PickRequest{"ann", 1, 1, 5, "A-4"}, PickRequest{"ann", 1, 1, 5, "A-3", "NUT"},
        PickRequest{"ann", 1, 1, 6}, PickRequest{"ann", 1, 2}, PickRequest{"bob", 1, 1}})
    EXPECT_THROW(site->pick(wrong), Error);
  for (int repeat = 0; repeat < 2; ++repeat)
    EXPECT_TRUE(site->pick({"ann", 1, 1, 5, "A-3", "BOLT"}).finished);
  EXPECT_EQ(sql("SELECT quantity FROM stock_on_hand"), "5");
  EXPECT_EQ(site->take({"ann"}).batch, 0);
}

TEST_F(Picking, WhatIsRecordedCountsWhoeverEndsTheCart) {
  release_site("sku,location,quantity\nP,A-1,9\nQ,B-9,9\nR,D-3,9\n",
               "order,sku,quantity\no1,P,3\no1,Q,3\no1,R,3\n");
  pick_next(site->take({"ann"}), 1);
  site->hand_back({1, "ann"});
  pick_next(site->take({"bob"}), {}, "bob");
  EXPECT_EQ(sql("SELECT state, picker, lines, lines_picked, lines_short FROM cart_progress"),
            "being picked|bob|3|2|1");
  EXPECT_EQ(site->confirm({{.batches = {1}}}).reopened, 1);
  EXPECT_EQ(sql("SELECT picker, quantity FROM pick_events ORDER BY 1"), "|3\nann|1\nbob|3");
}

// Split orders, lots, classes, scarce stock, short picks, cancelling, handing back and new plans.
TEST_F(Picking, WhateverHappensEachUnitThatWasPickedComesOffOnce) {
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    Random random(seed);
    std::string stock = "sku,location,quantity,lot,pick_class\n";
    std::string orders = "order,sku,quantity\n";
    for (int row = 0; row < 24; ++row)
      stock += fmt::format("S{},{}-{},{},L{},{}\n", row % 6, "ABCD"[row % 4], 1 + row * 3 / 4,
                           4 + random.below(9), row, row % 6 / 2);
    for (int line = 0; line < 30; ++line)
      orders += fmt::format("o{},S{},{}\n", line / 3, random.below(6), 1 + random.below(6));
    site.reset();
    run("rm -f w.db*");
    const std::string limits = fmt::format("--capacity 8 --split --iterations 20 {}",
                                           seed % 2 == 0 ? "--by-class" : "--wave-orders 4");
    release_site(stock, orders, limits, seed % 3 == 0 ? "--one-way alternate" : "");
    std::map<std::string, double> picked;
    for (int step = 0; step < 150; ++step) {
      const std::string picker = std::to_string(random.below(3));
      const PickerCart cart = site->take({picker});
      if (cart.batch == 0) continue;
      const CartLine line = next_line(cart);
      if (random.below(15) == 0) {
        site->hand_back({cart.batch});
      } else if (random.below(40) == 0) {
        site->cancel({{line.order}});
      } else {
        const double units =
            random.below(6) == 0
                ? static_cast<double>(random.below(static_cast<std::size_t>(line.quantity)))
                : line.quantity;
        pick_next(cart, units, picker);
        if (units > 0) picked[line.order + "|" + line.location + "|" + line.lot] += units;
      }
      const Table overdrawn = site->query(R"(
        SELECT location FROM cart_picks JOIN stock_on_hand s USING (sku, location, lot) WHERE NOT missing
        GROUP BY sku, location, lot HAVING total(cart_picks.quantity) > s.quantity)");
      ASSERT_TRUE(overdrawn.rows.empty()) << seed << ' ' << step;
    }
    const Table stored = site->query(R"(
      SELECT order_ref || '|' || location || '|' || lot AS key, total(quantity) AS units, status
      FROM (SELECT order_ref, location, lot, quantity FROM pick_events UNION ALL SELECT order_ref, location, lot, picked FROM cart_picks WHERE picked)
      JOIN order_status USING (order_ref) WHERE status <> 'cancelled' GROUP BY 1)");
    std::map<std::string, double> found;
    for (std::size_t row = 0; row < stored.rows.size(); ++row)
      found[stored.text(row, "key")] = stored.number(row, "units");
    const std::string cancelled =
        sql("SELECT group_concat(order_ref || '|') FROM order_status WHERE status = 'cancelled'");
    std::erase_if(picked, [&](const auto& entry) {
      return cancelled.find(entry.first.substr(0, 3)) != std::string::npos;
    });
    EXPECT_EQ(found, picked) << seed;
    EXPECT_EQ(
        sql(R"(SELECT count(*) FROM inventory i JOIN stock_on_hand s USING (sku, location, lot) WHERE NOT missing
                     AND i.quantity - s.quantity <> (SELECT total(quantity) FROM pick_events e WHERE e.lot = i.lot))"),
        "0")
        << seed;
    EXPECT_EQ(
        sql(R"(SELECT count(*) FROM (SELECT order_ref, total(quantity) AS units FROM order_lines GROUP BY 1) l
                     WHERE units < (SELECT total(quantity) FROM pick_events e WHERE e.order_ref = l.order_ref))"),
        "0")
        << seed;
  }
}

}  // namespace leafroute::test

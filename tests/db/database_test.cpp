#include <fmt/core.h>

#include <leafroute/database.hpp>
#include <thread>

#include "routing/exact/shared_program.hpp"
#include "support/shell.hpp"

namespace leafroute::test {
namespace {

class Library : public Shell {
 protected:
  void SetUp() override { make_site(); }
  Database open() const { return Database(path("w.db")); }
};

template <class Work>
std::optional<ErrorCode> code_of(Work work) {
  try {
    work();
  } catch (const Error& error) {
    EXPECT_THAT(error.what(), Not(HasSubstr("--")));
    return error.code();
  }
  return std::nullopt;
}

}  // namespace

TEST_F(Library, ResultsAreTypedAndCarryTheirWarnings) {
  std::size_t told = 0;
  Database database(path("w.db"), {.on_warning = [&](const Warning& /*warning*/) { ++told; }});
  const RouteResult routed =
      database.route({.strategies = {"optimal", "return"}, .orders = {"o1", "o2"}});
  EXPECT_EQ(routed.totals.at(0).distance, 28 + 23);
  EXPECT_EQ(routed.routes.size(), 4);
  EXPECT_EQ(routed.short_orders, 1);
  EXPECT_THAT(routed.warnings.at(0).message, HasSubstr("short of stock"));
  EXPECT_EQ(told, 1);
  EXPECT_EQ(database.batch({.max_orders = 2}).batches.at(0).distance, 28);
  EXPECT_EQ(database.query("SELECT count(*) AS n FROM batch_orders").number(0, "n"), 2);
}

TEST_F(Library, ErrorsHaveCodesAndLeaveTheDatabaseUsable) {
  using enum ErrorCode;
  Database database = open();
  const std::string before = sql(".dump");
  write("bad.csv", "order,sku\no7,BOLT\no8,WASHER\n");
  EXPECT_EQ(code_of([&] { Database(path("none.db")).info(); }), no_database);
  EXPECT_EQ(code_of([&] { Database(path("stock.csv")).info(); }), wrong_database);
  EXPECT_EQ(code_of([&] { Database::create(path("w.db")); }), already_exists);
  EXPECT_EQ(code_of([&] { database.batch({}); }), invalid_request);
  EXPECT_EQ(code_of([&] { database.route({}, {.threads = 0}); }), invalid_request);
  EXPECT_EQ(code_of([&] { database.route({.orders = {"o9"}}); }), not_found);
  EXPECT_EQ(code_of([&] { database.pick_sheets({.orders = {"o1"}}); }), not_routed);
  EXPECT_EQ(code_of([&] { database.draw({.batch = 1}); }), not_batched);
  EXPECT_EQ(code_of([&] { database.import_file({.file = {path("bad.csv")}}); }), bad_rows);
  EXPECT_EQ(code_of([&] { database.import_file({.file = {path("w.db")}}); }), bad_input);
  EXPECT_EQ(code_of([&] { database.route({}, {.cancelled = [] { return true; }}); }), cancelled);
  EXPECT_EQ(code_of([&] {
              database.route({}, {.progress = [&](auto... /*how_far*/) { database.info(); }});
            }),
            invalid_request);
  EXPECT_EQ(sql(".dump"), before);
  database.query("PRAGMA foreign_keys = OFF");
  EXPECT_EQ(database.route().orders, 2);
}

TEST_F(Library, TheFloorIsCompiledOnceAndOnlyWhenNeeded) {
  Database database = open();
  database.info();
  database.draw();
  EXPECT_EQ(exact::compilations(database.warehouse()), 0);
  database.batch({.capacity = 9});
  const exact::SharedProgram program = exact::shared_program(database.warehouse(), SIZE_MAX);
  run("leafroute import w.db inventory stock.csv");
  database.route();
  EXPECT_EQ(exact::shared_program(database.warehouse(), SIZE_MAX), program);
  EXPECT_EQ(exact::compilations(database.warehouse()), 1);
}

TEST_F(Library, ItNoticesAFloorThatWasChangedUndoneOrReplaced) {
  Database database = open();
  const auto walk = [&] { return database.route({.orders = {"o2"}}).routes.at(0).distance; };
  EXPECT_EQ(walk(), 23);
  write("bins.csv", "location,x,y\nC-5,0.5,3\n");
  database.import_file(
      {.kind = ImportKind::locations, .file = {path("bins.csv")}, .dry_run = true});
  EXPECT_EQ(walk(), 23);
  run("leafroute import w.db locations bins.csv");
  EXPECT_EQ(walk(), 8);
  run("rm w.db*; leafroute init w.db");
  EXPECT_EQ(database.warehouse().locations().size(), 9500);
}

// Without its lock on the file, another process would take itself for the last user and delete the
// log that the open connection goes on writing to.
TEST_F(Library, OpeningASecondDatabaseKeepsTheLocksOfTheFirst) {
  Database first = open();
  first.generate({});
  open().info();
  run("leafroute generate w.db --orders 1 --picks 1; test -e w.db-wal");
  first.generate({});
  EXPECT_EQ(sql("SELECT count(*) FROM orders"), "5");
}

TEST_F(Library, TwoInOneProcessAndAWriterInAnotherLoseNothing) {
  harness::Process other = start(
      "for _ in $(seq 10); do leafroute generate w.db --orders 7 --picks 3 --prefix other; done");
  const auto work = [&](const char* prefix) {
    Database database = open();
    for (int round = 0; round < 10; ++round) {
      database.generate({.orders = 5, .most_picks = 4, .prefix = prefix});
      EXPECT_GT(database.route().orders, 0);
      EXPECT_GT(open().info().orders, 0);
    }
  };
  {
    const std::jthread one(work, "one");
    const std::jthread two(work, "two");
  }
  EXPECT_EQ(other.wait().status, 0);
  EXPECT_EQ(open().route().orders, 2 + 70 + 50 + 50);
  EXPECT_EQ(sql("PRAGMA integrity_check; PRAGMA foreign_key_check"), "ok");
}

}  // namespace leafroute::test

#include <unistd.h>

#include "support/cases.hpp"

namespace leafroute::test {
namespace {

// The program is copied, since other users may not be able to reach the build folder.
class Readers : public Cases {
 protected:
  void SetUp() override {
    if (geteuid() != 0) GTEST_SKIP() << "only root can act as other users";
    racks();
    run(R"sh(chmod 755 .; cp "$(command -v leafroute)" .)sh");
  }

  std::string as_users(const std::string& script) const {
    return run(R"(owner() { setpriv --reuid=1 --regid=1 --clear-groups ./leafroute "$@"; }
                  other() { setpriv --reuid=65534 --regid=65534 --clear-groups ./leafroute "$@"; }
                  )" +
               script);
  }
};

}  // namespace

TEST_F(Readers, ALinkIsJudgedByTheFolderOfItsTarget) {
  EXPECT_THAT(as_users(R"(mkdir ro; cp w.db ro/; mkdir -m 777 mine; ln -s ../ro/w.db mine/w.db
                          other info mine/w.db
                          mkdir rw links; cp w.db rw/; chown -R 65534 rw; ln -s ../rw/w.db links/w.db
                          other import links/w.db inventory stock.csv)"),
              AllOf(HasSubstr("rectangular"), HasSubstr("Imported")));
}

TEST_F(Readers, NoneLeavesFilesThatLockTheOwnerOut) {
  EXPECT_EQ(as_users(R"(mkdir -m 1777 both; cp w.db both/; chown 1:1 both/w.db
                        other info both/w.db > /dev/null; ls both
                        chmod 444 both/w.db; owner info both/w.db > /dev/null; ls both
                        chmod 644 both/w.db; owner import both/w.db inventory stock.csv > /dev/null)"),
            "w.db\nw.db\n");
}

// The reader has begun once it prints a line, and then waits for the full pipe.
TEST_F(Readers, OneWhoCannotWriteTheFolderSeesOneState) {
  EXPECT_EQ(as_users(R"(
    stock() { seq 20000 | sed "1i sku,location,lot
                               s/.*/S&,A-01-01,$1/" | leafroute import w.db inventory - > /dev/null; }
    stock OLD
    other query w.db 'SELECT lot, sku FROM inventory' --csv | { read -r; stock NEW; cut -d, -f1 | uniq; })"),
            "OLD\n");
}

}  // namespace leafroute::test

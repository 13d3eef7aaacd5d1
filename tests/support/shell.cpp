#include "support/shell.hpp"

namespace leafroute::test {

harness::Process Shell::start(const std::string& script) const {
  // A sanitizer's finding must not pass for a refusal, which has status 1 too.
  const std::string setup = "export PATH='" LEAFROUTE_BIN "':$PATH SOURCE='" LEAFROUTE_SOURCE
                            "' ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99\n";
  return {folder_, {"bash", "-euo", "pipefail", "-c", setup + script}};
}

std::string Shell::run(const std::string& script) const {
  const harness::Outcome outcome = start(script).wait();
  EXPECT_EQ(outcome.status, 0) << script << '\n' << outcome.err;
  return outcome.out;
}

std::string Shell::refusal(const std::string& script, int status) const {
  const harness::Outcome outcome = start(script).wait();
  EXPECT_EQ(outcome.status, status) << script << '\n' << outcome.err;
  return outcome.err;
}

std::string Shell::sql(const std::string& query, const std::string& database) const {
  const std::string rows =
      harness::run_checked(folder_, {"sqlite3", "-init", "/dev/null", database, query}).out;
  return rows.substr(0, rows.find_last_not_of('\n') + 1);
}

void Shell::write(const std::string& name, const std::string& content) const {
  harness::write_file(folder_ / name, content);
}

std::string Shell::read(const std::string& name) const {
  return harness::read_file(folder_ / name);
}

void Shell::make_site() const {
  write("stock.csv",
        "sku,location,quantity,lot,weight\nBOLT,A-3,10,L1,2\nBOLT,D-19,10,L2,2\nNUT,C-5,4,,0.5\n");
  write("orders.csv", "order,sku,quantity\no1,BOLT,2\no1,NUT,1\no2,NUT,5\n");
  run(R"(leafroute init w.db --layout rectangular --aisles 4 --bays 10 --io-aisle 1 --code-pattern '{aisle:A}-{bay}'
         leafroute import w.db inventory stock.csv
         leafroute import w.db orders orders.csv)");
}

}  // namespace leafroute::test

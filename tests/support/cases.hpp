#pragma once

#include <string>

#include "support/shell.hpp"

namespace leafroute::test {

/// Works on the small files of tests/cases, whose values are made up. Its database is w.db.
class Cases : public Shell {
 protected:
  /// Four aisles, with the bins A-01-01 to D-20-02. Copies the files of a case, if one is named,
  /// over a stock.csv of cups, mugs and jugs.
  void racks(const std::string& folder = "") const {
    copy(folder);
    run("leafroute init w.db --layout rectangular --aisles 4 --bays 10 --levels 2");
  }
  /// The same with a drawn floor, which has the bins A-01 to B-03.
  void drawn(const std::string& folder = "") const {
    copy(folder);
    run("leafroute init w.db --layout custom --segments aisles.csv --io 0,0; leafroute import w.db "
        "locations bins.csv");
  }

  /// Standard error of an import that succeeds.
  std::string import(const std::string& words) const {
    return refusal("leafroute import w.db " + words, 0);
  }
  std::string import(const std::string& kind, const std::string& rows,
                     const std::string& options = "") const {
    write("rows.csv", rows);
    return import(kind + " rows.csv " + options);
  }

  std::string stock() const {
    return sql("SELECT sku, location, quantity, lot, expiry FROM inventory");
  }
  std::string lines() const {
    return sql("SELECT order_ref, sku, location, quantity FROM order_lines ORDER BY 1, line");
  }
  /// Routes the orders, and gives their picks and then their shortages.
  std::string plan(const std::string& options = "") const {
    run("leafroute route w.db " + options);
    return sql(R"(SELECT order_ref, sku, location, quantity FROM allocations ORDER BY 1, 2, 3;
                  SELECT order_ref, sku, 'short', quantity FROM shortages ORDER BY 1, 2)");
  }

 private:
  void copy(const std::string& folder) const {
    run(R"(cp "$SOURCE"/tests/cases/*.csv .)");
    if (!folder.empty()) run(R"(cp "$SOURCE"/tests/cases/)" + folder + "/* .");
  }
};

}  // namespace leafroute::test

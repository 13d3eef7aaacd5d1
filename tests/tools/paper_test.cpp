// The reference values were found apart from this code: the optimal ones by three exact methods.
#include <fmt/core.h>

#include "support/shell.hpp"

namespace leafroute::test {
namespace {

class Paper : public Shell {
 protected:
  void SetUp() override {
    run(R"(leafroute init w.db
           leafroute query w.db --csv "SELECT 'paper-' || picks AS 'order', location FROM paper_orders" |
             leafroute import w.db orders -)");
  }

  std::vector<double> distances(const std::string& strategy) const {
    std::istringstream rows(sql("SELECT distance FROM order_results WHERE strategy = '" + strategy +
                                "' ORDER BY order_ref"));
    return {std::istream_iterator<double>(rows), {}};
  }
};

auto near(const std::vector<double>& values) {
  return testing::Pointwise(testing::DoubleNear(0.001), values);
}

}  // namespace

TEST_F(Paper, TheFourOrdersGiveTheReferenceValues) {
  run("leafroute route w.db --strategy return,s-shape,optimal");
  EXPECT_THAT(distances("return"), near({1339.7321, 1726.0045, 2796.5169, 3093.7011}));
  EXPECT_THAT(distances("s-shape"), near({1150.1023, 1834.1517, 2432.4447, 2612.9538}));
  EXPECT_THAT(distances("optimal"), near({908.3487, 1297.8605, 1591.6529, 2009.4290}));
}

TEST_F(Paper, CompositeIsWithinHalfAPercentOfItsBestForTenSeeds) {
  const std::vector<double> best = {916.7961, 1314.7739, 1598.4860, 2009.4290};
  for (int seed = 1; seed <= 10; ++seed) {
    run(fmt::format("leafroute route w.db --strategy composite --seed {}", seed));
    const std::vector<double> found = distances("composite");
    for (std::size_t i = 0; i < best.size(); ++i) {
      EXPECT_THAT(found.at(i), AllOf(testing::Gt(best[i] - 0.001), testing::Lt(best[i] * 1.005)));
    }
  }
}

TEST_F(Paper, StorageLossGivesTheTraditionalColumnsOfTable12) {
  run("leafroute storage-loss w.db");
  EXPECT_EQ(sql("SELECT leaf_aisles, leaf_locations, traditional_aisles, traditional_locations "
                "FROM storage_loss ORDER BY aisle_width, shelf_width"),
            "168|38986|100|40000\n112|12826|68|13400\n112|25690|68|26800\n84|9500|50|10000\n56|"
            "3082|34|3300\n56|6184|34|6600\n44|2252|26|2500");
  EXPECT_EQ(sql("SELECT area_loss, loss_rate FROM storage_loss WHERE aisle_width = 2 AND "
                "shelf_width = 2"),
            "500.0|0.05");
  run("leafroute storage-loss w.db --aisle-width 3 --shelf-width 1.5,6");
  EXPECT_EQ(sql("SELECT ratio FROM storage_loss_by_ratio WHERE aisle_width = 3"), "0.5\n2.0");
}

TEST_F(Paper, ValidateStoresItsChecksAndFailsOnAGraphThatDisagrees) {
  run("leafroute validate w.db --sample 2");
  EXPECT_EQ(sql("SELECT variant, count(*), max(max_error) < 1e-6 FROM equation_checks GROUP BY 1"),
            "corrected|27|1\nprinted|27|0");
  sql("UPDATE segments SET length = length + 0.01 WHERE lane = 1");
  EXPECT_THAT(refusal("leafroute validate w.db --sample 2"), HasSubstr("off by more than 1e-06"));
}

TEST_F(Paper, StudyLeavesTheUsersOrdersAloneAndLabelsThePublishedFigures) {
  run("leafroute route w.db");
  const std::string before = sql("SELECT * FROM order_results; SELECT * FROM order_lines");
  EXPECT_THAT(run("leafroute study w.db --orders 3 --max-picks 4"),
              AllOf(HasSubstr("Table 9"), HasSubstr("Table 11"), HasSubstr("Figure 9")));
  EXPECT_EQ(sql("SELECT * FROM order_results; SELECT * FROM order_lines"), before);
  EXPECT_EQ(sql("SELECT round(distance, 1), paper_distance FROM study_single_orders WHERE picks = "
                "10 AND strategy = 'composite'"),
            "916.8|630.2524");
  EXPECT_EQ(sql("SELECT count(*), min(gap_percent) > -1e-4 FROM study_ten_orders"), "240|1");
  EXPECT_EQ(sql("SELECT sum(composite_orders), sum(paper_orders) FROM study_savings"), "80|80");
  EXPECT_EQ(
      sql("SELECT count(*) FROM strategy_curve UNION ALL SELECT count(*) FROM study_convergence"),
      "24\n4008");
  EXPECT_EQ(sql("SELECT min(iif(polished, distance, NULL)) < min(iif(polished, NULL, distance)) "
                "FROM study_convergence WHERE picks = 40 AND iteration <= 10"),
            "1");
}

}  // namespace leafroute::test

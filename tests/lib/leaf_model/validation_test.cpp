#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "leaf_model/validation.hpp"
#include "support/floors.hpp"

namespace leafroute::test {
namespace {

leaf::Validation check(const Layout& layout,
                       const leaf::ValidationSettings& settings = {.sample_per_aisle = 3}) {
  return leaf::validate(make_warehouse(layout), leaf::parameters_of(layout), settings);
}

std::set<int> failed_equations(const leaf::Validation& validation) {
  std::set<int> numbers;
  for (const leaf::EquationCheck& equation : validation.equations) {
    if (equation.failed()) numbers.insert(static_cast<int>(equation.equation));
  }
  return numbers;
}

}  // namespace

TEST(Validation, EveryEquationIsCheckedAndHoldsInTheReferenceWarehouse) {
  const leaf::Validation validation = check({});
  EXPECT_EQ(failed_equations(validation), std::set<int>());
  // d0i, and [14] to [41] but for the two sums, in both variants.
  EXPECT_EQ(validation.equations.size(), 2 * (1 + 28 - 2));
  EXPECT_EQ(validation.areas.size(), 21);
}

TEST(Validation, CorrectedEquationsHoldForOtherWidthsFloorsAndAngles) {
  std::vector<Layout> layouts = {{.dimensions = {120, 40, 3, 2}},
                                 {.dimensions = {40, 120, 1, 2.5}}};
  for (Random random(1); layouts.size() < 14;) layouts.push_back(random_layout("leaf", random));
  for (const Layout& layout : layouts) {
    EXPECT_EQ(failed_equations(check(layout)), std::set<int>()) << layout.dimensions.half_length;
  }
}

TEST(Validation, CatchesADeliberatelyWrongEquation) {
  for (const int wrong : {15, 23, 41}) {
    leaf::ValidationSettings settings{.sample_per_aisle = 2};
    settings.evaluate = [&](const leaf::ClosedForm& model, leaf::Equation equation, const auto& i,
                            const auto& j) {
      return model.distance(equation, i, j) + (static_cast<int>(equation) == wrong ? 1e-5 : 0);
    };
    EXPECT_EQ(failed_equations(check({}, settings)), std::set{wrong});
  }
}

TEST(Validation, ThePrintedDistanceFromTheIoPointIsOff) {
  const auto equations = check({}).equations;
  EXPECT_TRUE(std::ranges::any_of(equations, [](const leaf::EquationCheck& one) {
    return one.equation == leaf::from_io && one.variant == leaf::Variant::printed &&
           one.error.value > 0.5;
  }));
}

TEST(Validation, WithoutASampleEveryPairIsChecked) {
  const Layout layout{.dimensions = {25, 25, 2, 2}};
  const std::int64_t locations = std::ssize(make_warehouse(layout).locations());
  std::int64_t pairs = 0;
  for (const auto& area : check(layout, {.sample_per_aisle = std::nullopt, .threads = 2}).areas)
    pairs += area.pairs;
  EXPECT_EQ(pairs, locations * (locations - 1) / 2);
}

}  // namespace leafroute::test

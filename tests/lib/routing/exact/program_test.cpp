#include <gtest/gtest.h>

#include <leafroute/router.hpp>

#include "routing/exact/engine.hpp"
#include "routing/tour_pricer.hpp"
#include "support/floors.hpp"
#include "support/oracle.hpp"
#include "support/sketch.hpp"

namespace leafroute::test {
namespace {

using namespace exact;

constexpr std::size_t ample = 1'000'000;

}  // namespace

// The example of docs/architecture.md.
TEST(Program, ThreeAislesGiveTheTourThatIsWorkedOutByHand) {
  // clang-format off
  const Warehouse floor = sketch({"+---+---+",
                                  "|   q   |",
                                  "p   |   |",
                                  "|   |   |",
                                  "|   |   |",
                                  "|   |   |",
                                  "|   |   |",
                                  "|   |   |",
                                  "|   |   |",
                                  "|   r   s",
                                  "@---+---+"});
  // clang-format on
  const Route route = Router(floor).route(picks_at(floor, {"p", "q", "r", "s"}));
  EXPECT_EQ(route.distance, 38);
  EXPECT_EQ(Router(floor).route(picks_at(floor, {"p", "q", "r"})).distance, 28);
}

TEST(Program, EachStepReadsOnlyWhatAnEarlierMergeLeftThere) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    Random random(seed);
    const SharedProgram program = shared_program(random_graph(random), ample);
    std::vector<std::size_t> part_in_slot(program->slots, SIZE_MAX);
    for (std::size_t slot = 0; slot <= program->segments * option_count; ++slot)
      part_in_slot[slot] = slot / option_count;
    std::size_t step = 0;
    for (const Merge& merge : program->merges) {
      for (std::uint32_t state = 0; state < merge.states; ++state) {
        const std::size_t end = program->step_ends[merge.first_state + state];
        ASSERT_EQ(end - step == 1, state < merge.forced_states);
        for (; step < end; ++step) {
          ASSERT_EQ(part_in_slot.at(merge.left_slot + (program->steps[step] & step_mask)),
                    merge.left_part);
          ASSERT_EQ(part_in_slot.at(merge.right_slot + (program->steps[step] >> step_shift)),
                    merge.right_part);
        }
        part_in_slot.at(merge.slot + state) = merge.part;
      }
    }
    EXPECT_EQ(step, program->steps.size());
  }
}

TEST(Program, GrowsInStepWithTheAisles) {
  const std::size_t steps = shared_program(grid(10, 5), ample)->steps.size();
  EXPECT_LT(shared_program(grid(40, 5), ample)->steps.size(), 6 * steps);
}

TEST(Program, IsCompiledOnceAndStillHeedsEachBudget) {
  const Warehouse floor = grid(8, 9, 3);
  EXPECT_TRUE(fits_budget(floor, ample));
  EXPECT_EQ(shared_program(floor, 100), nullptr);
  EXPECT_EQ(compilations(floor), 0);
  const Router router(floor);
  const TourPricer pricer{Warehouse(floor)};
  EXPECT_EQ(compilations(floor), 1);
  EXPECT_EQ(shared_program(floor, shared_program(floor, ample)->least_budget - 1), nullptr);
}

TEST(Kernels, EveryVectorTargetOfThisProcessorGivesTheScalarRoutes) {
  const Warehouse floor = grid(9, 12, 4);
  Random random(1);
  std::vector<Picks> orders(40);
  for (Picks& order : orders) order = random_picks(floor, random.below(40), random);
  const auto results = [&](const Kernel& kernel) {
    Engine engine(floor, shared_program(floor, ample), kernel);
    std::pair found{std::vector<Route>(orders.size()), std::vector<double>(orders.size())};
    engine.solve(orders, found.first);
    engine.measure(orders, found.second);
    return found;
  };
  const auto expected = results(scalar_kernel());
  ASSERT_EQ(fault_in(floor, orders[0], expected.first[0]), "");

  const std::vector<Kernel> kernels = vector_kernels();
  ASSERT_FALSE(kernels.empty());
  EXPECT_EQ(kernels.front().name, vector_kernel().name);
  for (const Kernel& kernel : kernels) {
    EXPECT_EQ(std::ranges::count(kernels, kernel.name, &Kernel::name), 1);
    EXPECT_TRUE(results(kernel) == expected) << kernel.name;
  }
}

}  // namespace leafroute::test

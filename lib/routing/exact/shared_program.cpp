#include "routing/exact/shared_program.hpp"

#include "routing/exact/merge_search.hpp"
#include "warehouse/floor_cache.hpp"

namespace leafroute::exact {
namespace {

// The estimate takes the floor to be planar. It is trusted where it is this far below the budget.
constexpr double estimate_margin = 4;

struct Known {
  std::optional<MergeTree> tree;
  SharedProgram program{};
  std::size_t failed_budget = 0;  // The largest that proved too small.
  std::size_t compilations = 0;
};

// The caller holds the cache's mutex.
Known& known_of(const Warehouse& warehouse) {
  std::any& content = warehouse.cache().content;
  if (!content.has_value()) content = Known{search_merge_tree(warehouse)};
  return std::any_cast<Known&>(content);
}

}  // namespace

SharedProgram shared_program(const Warehouse& warehouse, std::size_t step_budget) {
  const std::lock_guard lock(warehouse.cache().mutex);
  Known& known = known_of(warehouse);
  if (!known.tree || step_budget <= known.failed_budget ||
      known.tree->estimated_steps() > static_cast<double>(step_budget)) {
    return nullptr;
  }
  if (!known.program) {
    ++known.compilations;
    if (auto program = compile(warehouse, *known.tree, step_budget)) {
      known.program = std::make_shared<Program>(std::move(*program));
    } else {
      known.failed_budget = step_budget;
    }
  }
  return known.program && known.program->least_budget <= step_budget ? known.program : nullptr;
}

bool fits_budget(const Warehouse& warehouse, std::size_t step_budget) {
  {
    const std::lock_guard lock(warehouse.cache().mutex);
    const auto& tree = known_of(warehouse).tree;
    if (tree && estimate_margin * tree->estimated_steps() <= static_cast<double>(step_budget))
      return true;
  }
  return shared_program(warehouse, step_budget) != nullptr;
}

std::size_t compilations(const Warehouse& warehouse) {
  const std::lock_guard lock(warehouse.cache().mutex);
  const auto* known = std::any_cast<Known>(&warehouse.cache().content);
  return known == nullptr ? 0 : known->compilations;
}

}  // namespace leafroute::exact

#pragma once

#include <fmt/format.h>

#include <string>
#include <vector>

#include "base/fail.hpp"
#include "cli/output.hpp"
#include "commands/commands.hpp"
#include "db/storage/catalogue.hpp"
#include "db/storage/summaries.hpp"
#include "db/storage/warehouse_store.hpp"

/// Options that several commands have, each with the function that reads it.
namespace leafroute {
struct AllocationSettings;
}

namespace leafroute::cli {

Options database_option();
Options wait_option();
db::Run run_of(const Arguments& arguments);
db::Catalogue open_to_read(const Arguments& arguments);
db::Catalogue open_to_write(const Arguments& arguments);

/// --seed and --threads.
Options search_options();
Options seed_option();
std::uint64_t seed_of(const Arguments& arguments);
std::size_t threads_of(const Arguments& arguments);

Options strategy_option(const std::string& help, const std::string& fallback);
/// The strategies named by --strategy, without repeats; every one for `all`.
std::vector<std::string> strategies_of(const Arguments& arguments);
bool wants_all_strategies(const Arguments& arguments);

Options composite_orders_option();
std::size_t composite_orders_of(const Arguments& arguments);

/// --as-of and --effort.
Options allocation_options();
/// With the rule that the database was last allocated by.
AllocationSettings allocation_of(const Arguments& arguments, db::Catalogue& catalogue);
void warn_of_shortages(std::size_t short_orders);

}  // namespace leafroute::cli

#include "commands/shared.hpp"
#include "text/unicode.hpp"
#include "text/wording.hpp"

namespace leafroute::cli {
namespace {

void run_generate(const Arguments& arguments) {
  const std::vector<std::string> range = split(arguments.text("--picks"), '-');
  if (range.size() > 2) throw UsageError("--picks must be a number, or a range such as 1-5");
  const GenerateRequest request{.orders = arguments.whole("--orders"),
                                .least_picks = parse_whole("--picks", range.front(), 0, INT64_MAX),
                                .most_picks = parse_whole("--picks", range.back(), 0, INT64_MAX),
                                .storage = to_id<StoragePolicy>(arguments.choice("--storage")),
                                .prefix = arguments.text("--prefix")};
  const GenerateResult result = open_database(arguments).generate(request, control_of(arguments));
  Output(arguments).say(fmt::format("Generated {}, from {} to {}.",
                                    counted(request.orders, "order"), result.first_order,
                                    result.last_order));
}

}  // namespace

Command generate_command() {
  using enum Option::Times;
  const Options own = {
      {"--orders", "N", "How many orders", "", required},
      {"--picks", "K", "Distinct locations in each, or a range such as 1-5", "", required},
      {"--storage",
       "POLICY",
       "Where picks lie",
       "random",
       optional,
       {storage_policy_names.begin(), storage_policy_names.end()}},
      {"--prefix", "TEXT", "What the orders' references start with", GenerateRequest().prefix}};
  return {"generate",
          "Add random orders",
          "They name locations, so they need no inventory. Their numbers go on from the last "
          "generated order. Under abc, the "
          "nearest fifth of the locations gets 80% of the picks.",
          "leafroute generate site.db --orders 1000 --picks 20 --seed 7",
          database_option() + own + seed_option() + wait_option(),
          run_generate};
}

}  // namespace leafroute::cli

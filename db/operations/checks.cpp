#include "db/operations/checks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <leafroute/router.hpp>
#include <set>

#include "base/fail.hpp"
#include "text/dates.hpp"
#include "text/escape.hpp"
#include "text/nearest_code.hpp"
#include "text/unicode.hpp"

namespace leafroute::db {

void refuse_setting(const std::string& name, std::string_view complaint) {
  throw Error(ErrorCode::invalid_request, fmt::format("{} {}", name, complaint), {{name}});
}

void require_within(const std::string& name, std::uint64_t value, std::uint64_t least,
                    std::uint64_t most) {
  if (value >= least && value <= most) return;
  refuse_setting(name,
                 fmt::format("must be a whole number from {} to {}, not {}", least, most, value));
}

void require_positive(const std::string& name, std::optional<double> value) {
  constexpr double most = 1e12;
  if (!value || (*value > 0 && *value <= most)) return;
  refuse_setting(name, fmt::format("must be above 0 and at most {:g}, not {:g}", most, *value));
}

Date checked_date(const std::string& name, const std::string& text) {
  const Readings<Date> day = read_date(text);
  if (day.ambiguous() || !day.either()) refuse_setting(name, "must be a date, as in 2027-03-04");
  return *day.either();
}

bool names_all(const std::vector<std::string>& strategies) {
  return std::ranges::count(strategies, "all") > 0;
}

std::vector<std::string> checked_strategies(const std::vector<std::string>& strategies) {
  if (strategies.empty()) refuse_setting("strategy", "must name at least one");
  const std::vector<std::string> known = strategy_names();
  std::vector<std::string> names;
  for (const std::string& name : strategies) {
    if (name != "all" && std::ranges::count(known, name) == 0) {
      fail(ErrorCode::invalid_request, "unknown strategy {}; choose from {}, or all", cited(name),
           fmt::join(known, ", "));
    }
    if (std::ranges::count(names, name) == 0) names.push_back(name);
  }
  return names_all(names) ? known : names;
}

OrderIds checked_orders(Catalogue& catalogue, const std::vector<std::string>& refs) {
  OrderIds ids;
  std::set<OrderId> seen;
  for (const std::string& ref : refs) {
    const std::optional<OrderId> order = find_order(catalogue, to_nfc(ref));
    if (!order) {
      NearestCode nearest(ref);
      for_each_order_ref(catalogue, [&](std::string_view known) { nearest.offer(known); });
      fail(ErrorCode::not_found, "there is no order {}{}", cited(ref), nearest.hint());
    }
    if (seen.insert(*order).second) ids.push_back(*order);
  }
  return ids;
}

}  // namespace leafroute::db

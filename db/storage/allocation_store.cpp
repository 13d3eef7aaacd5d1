#include "db/storage/allocation_store.hpp"

#include <algorithm>

#include "db/storage/line_codec.hpp"
#include "stock/names.hpp"

namespace leafroute::db {
namespace {

bool picked_as_it_stands(const OrderLine& line, const PickLine& pick) {
  return pick == PickLine{line.sku, line.location, line.quantity};
}

}  // namespace

AllocationWriter::AllocationWriter(Catalogue& catalogue)
    : run_id_(catalogue.run_id()),
      insert_(catalogue.sql("INSERT INTO allocated_orders VALUES (?, ?, ?, ?)")) {}

void AllocationWriter::add(OrderId order, const OrderLines& lines, const Allocation& allocation) {
  const auto& [picks, shortages] = allocation;
  insert_.run(
      order, run_id_, shortages.empty() ? Value() : Value(encode_lines(shortages)),
      std::ranges::equal(lines, picks, picked_as_it_stands) ? Value() : Value(encode_lines(picks)));
}

void for_each_reservation(Catalogue& catalogue, const std::function<void(const PickLines&)>& take) {
  PickLines picks;
  for (Sql row = catalogue.sql("SELECT picks FROM allocated_orders WHERE picks IS NOT NULL");
       row.next();) {
    decode_lines(row.bytes(0), picks);
    take(picks);
  }
}

AllocationRule load_allocation_rule(Catalogue& catalogue) {
  const std::string name =
      catalogue.sql("SELECT allocation_rule FROM warehouse").table().text(0, "allocation_rule");
  return static_cast<AllocationRule>(std::ranges::find(allocation_rule_names, name) -
                                     allocation_rule_names.begin());
}

void store_allocation_rule(Catalogue& catalogue, AllocationRule rule) {
  catalogue.sql("UPDATE warehouse SET allocation_rule = ?")
      .run(allocation_rule_names.at(to_index(rule)));
}

}  // namespace leafroute::db

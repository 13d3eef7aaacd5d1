#include <fmt/format.h>

#include "base/limits.hpp"
#include "importing/imports.hpp"
#include "text/escape.hpp"
#include "text/nearest_code.hpp"

namespace leafroute {
namespace {

LocationId location_in(const Record& record, const TableReader& reader,
                       const Warehouse& warehouse) {
  std::string_view code = record.required_code(Field::location);
  if (const auto id = warehouse.find(code)) return *id;
  if (const Cleaner bin = reader.header().profile->bin) code = bin(code);
  if (const auto id = warehouse.find(code)) return *id;
  NearestCode nearest(code);
  if (reader.lists_next_bad_row()) {
    for (const Location& location : warehouse.locations()) nearest.offer(location.code);
  }
  const std::string hint =
      warehouse.locations().empty() ? "; import the locations first" : nearest.hint();
  throw BadRow(fmt::format("unknown location {}{}", cited(record.text(Field::location)), hint));
}

[[noreturn]] void refuse_sku(std::string_view code, const TableReader& reader, const Skus& skus,
                             bool has_inventory) {
  NearestCode nearest(code);
  if (reader.lists_next_bad_row()) {
    for (const Sku& sku : skus.all()) nearest.offer(sku.code);
  }
  throw BadRow(fmt::format("unknown SKU {}{}", cited(code),
                           has_inventory ? nearest.hint() : "; import the inventory first"));
}

Quantity quantity_in(Record& record, Field field) {
  const double number = record.required_number(field);
  if (std::abs(number) > limits::quantity)
    record.refuse(field, fmt::format("is beyond the limit of {:.0f}", limits::quantity));
  return to_quantity(number);
}

// Gathers each order's lines, which need not be adjacent.
class OrderBuffer {
 public:
  using Take = std::function<void(std::string_view, const OrderLines&)>;
  explicit OrderBuffer(const Take& take) : take_(take) {}

  OrderLines& lines_of(std::string_view ref) {
    if (last_ == nullptr || last_->first != ref) {
      if (held_ > most_held) flush();
      const auto [entry, added] = by_ref_.try_emplace(std::string(ref));
      last_ = &*entry;
      if (added) sequence_.push_back(last_);
      held_ += added ? 8 : 0;  // What an order costs beside its lines.
    }
    ++held_;
    return last_->second;
  }

  void flush() {
    for (const auto* order : sequence_) take_(order->first, order->second);
    sequence_.clear();
    by_ref_.clear();
    last_ = nullptr;
    held_ = 0;
  }

 private:
  static constexpr std::size_t most_held = 1'500'000;

  const Take& take_;
  StringMap<OrderLines> by_ref_;
  std::vector<const StringMap<OrderLines>::value_type*> sequence_;
  StringMap<OrderLines>::value_type* last_ = nullptr;
  std::size_t held_ = 0;
};

}  // namespace

std::vector<Stock> read_inventory(TableReader& reader, const Warehouse& warehouse, Skus& skus) {
  std::vector<Stock> stock;
  const auto note_sku = [&](Record& record) {
    if (!record.text(Field::sku).empty()) skus.add(record.code(Field::sku));
  };
  const auto take = [&](Record& record) {
    const bool counted = record.has(Field::quantity);
    if (record.text(Field::sku).empty() && record.number(Field::quantity).value_or(0) == 0) {
      reader.pass_over("empty bin");
      return;
    }
    const std::string_view sku = record.required_code(Field::sku);
    Quantity quantity = counted ? quantity_in(record, Field::quantity) : unlimited;
    if (counted && !record.text(Field::reserved).empty())
      quantity -= quantity_in(record, Field::reserved);
    const std::optional<double> weight = record.number(Field::weight);
    if (weight && (*weight < 0 || *weight > limits::quantity))
      record.refuse(Field::weight, "is out of range");
    if (quantity > 0) {
      stock.push_back({no_sku, location_in(record, reader, warehouse), quantity,
                       std::string(record.code(Field::lot)), record.date(Field::expiry),
                       record.date(Field::received), record.flag(Field::pickable).value_or(true)});
      stock.back().sku = skus.add(sku);
    } else {
      reader.pass_over(quantity == 0 ? "no stock" : "negative stock");
    }
    const SkuId id = skus.add(sku);
    if (weight) skus.set_weight(id, *weight);
  };
  reader.read(take, note_sku);
  return stock;
}

void read_orders(TableReader& reader, const Warehouse& warehouse, Skus& skus, bool has_inventory,
                 const std::function<void(std::string_view, const OrderLines&)>& take) {
  OrderBuffer buffer(take);
  const auto note_order = [&](Record& record) {
    buffer.lines_of(record.required_code(Field::order));
  };
  const auto take_line = [&](Record& record) {
    const std::string_view ref = record.required_code(Field::order);
    const std::string_view sku = record.code(Field::sku);
    const bool placed = !record.text(Field::location).empty();
    if (sku.empty() && !placed) throw BadRow("a line needs a SKU or a location");
    OrderLine line;
    if (!record.text(Field::quantity).empty()) line.quantity = quantity_in(record, Field::quantity);
    if (line.quantity < 0) record.refuse(Field::quantity, "is negative");
    if (line.quantity == 0) {
      note_order(record);
      reader.pass_over("quantity 0");
      return;
    }
    if (placed) line.location = location_in(record, reader, warehouse);
    if (!sku.empty()) {
      line.sku = placed && !has_inventory ? skus.add(sku) : skus.find(sku);
      if (line.sku == no_sku) refuse_sku(sku, reader, skus, has_inventory);
    }
    OrderLines& lines = buffer.lines_of(ref);
    if (lines.size() == limits::order_lines) {
      record.refuse(Field::order,
                    fmt::format("has more lines than the limit of {}", limits::order_lines));
    }
    if (record.has(Field::quantity) && record.text(Field::quantity).empty())
      reader.assume("a blank quantity is taken as 1");
    lines.push_back(line);
  };
  reader.read(take_line, note_order);
  buffer.flush();
}

}  // namespace leafroute

#include "importing/columns/status.hpp"

namespace leafroute {

std::string_view reason_to_pass_over(std::string_view status, const TableKind& kind) {
  // WooCommerce stores "wc-completed", and Amazon writes "Shipped - Delivered to Buyer".
  if (status.starts_with("wc-")) status.remove_prefix(3);
  status = status.substr(0, status.find(" - "));
  if (is_one_of(word_list("blocked"), status)) return "blocked";
  if (is_one_of(word_list("cancelled"), status)) return "cancelled";
  // Stock on hold is blocked. An order on hold is one that a site may well pick ahead.
  if (!kind.has(Field::order)) return is_one_of(word_list("held"), status) ? "blocked" : "";
  return kind.name == "orders" && is_one_of(word_list("finished"), status) ? "finished" : "";
}

bool mentions_passing_over(std::string_view header, const TableKind& kind) {
  const bool of_stock = !kind.has(Field::order);
  return mentions(word_list("blocked"), header) || mentions(word_list("cancelled"), header) ||
         (of_stock && mentions(word_list("held"), header)) ||
         (kind.name == "orders" && mentions(word_list("finished"), header));
}

std::optional<bool> read_flag(std::string_view text) {
  if (text.starts_with('-')) return text == "-1" ? std::optional(true) : std::nullopt;
  if (is_one_of(word_list("yes"), text)) return true;
  if (is_one_of(word_list("no"), text)) return false;
  return std::nullopt;
}

}  // namespace leafroute

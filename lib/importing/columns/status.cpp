#include "importing/columns/status.hpp"

namespace leafroute {
namespace {

using WordTest = bool (*)(const Words&, std::string_view);

std::string_view reason_by(WordTest says, std::string_view text, const TableKind& kind) {
  if (says(word_list("blocked"), text)) return "blocked";
  if (says(word_list("cancelled"), text)) return "cancelled";
  // Stock on hold is blocked. An order on hold is one that a site may well pick ahead.
  if (!kind.has(Field::order)) return says(word_list("held"), text) ? "blocked" : "";
  return kind.name == "orders" && says(word_list("finished"), text) ? "finished" : "";
}

}  // namespace

std::string_view reason_to_pass_over(std::string_view status, const TableKind& kind) {
  // WooCommerce stores "wc-completed", and Amazon writes "Shipped - Delivered to Buyer".
  if (status.starts_with("wc-")) status.remove_prefix(3);
  return reason_by(is_one_of, status.substr(0, status.find(" - ")), kind);
}

bool mentions_passing_over(std::string_view header, const TableKind& kind) {
  return !reason_by(mentions, header, kind).empty();
}

std::optional<bool> read_flag(std::string_view text) {
  if (text.starts_with('-')) return text == "-1" ? std::optional(true) : std::nullopt;
  if (is_one_of(word_list("yes"), text)) return true;
  if (is_one_of(word_list("no"), text)) return false;
  return std::nullopt;
}

}  // namespace leafroute

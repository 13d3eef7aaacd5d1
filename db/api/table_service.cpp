// The operations of pickers, and the tokens of the service.
#include <algorithm>
#include <array>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "db/api/describe.hpp"
#include "db/api/shared_fields.hpp"
#include "text/escape.hpp"

namespace leafroute::api {
namespace {

template <class Name>
Field picker_field(Name& picker) {
  return Field("picker", picker, "NAME", "Who is picking; the service takes the token's name");
}

template <class Number>
Field cart_field(Number& batch, const std::string& help) {
  return Field("batch", batch, "N", help).within(1, limits::count);
}

Fields take_fields(TakeRequest& request, Extras& extras) {
  return Fields{picker_field(request.picker).required(),
                cart_field(request.batch, "This cart, in place of the next")} +
         wait_field(extras);
}

Fields pick_fields(PickRequest& request, Extras& extras) {
  return Fields{
             picker_field(request.picker).required(),
             cart_field(request.batch, "The cart").required(),
             Field("line", request.line, "N", "The line's number")
                 .required()
                 .within(1, limits::count),
             Field("quantity", request.quantity, "X",
                   "What was taken, if the bin has less than the line asks for")
                 .between(0, limits::quantity),
             Field("location", request.location, "BIN", "The bin that was scanned, to be checked"),
             Field("sku", request.sku, "SKU",
                   "The SKU or the barcode that was scanned, to be checked")} +
         wait_field(extras);
}

Fields hand_back_fields(HandBackRequest& request, Extras& extras) {
  return Fields{cart_field(request.batch, "The cart").required(), picker_field(request.picker)} +
         wait_field(extras);
}

Fields token_fields(TokenRequest& request, Extras& extras) {
  constexpr auto actions = std::to_array<std::string_view>({"create", "revoke", "list"});
  return Fields{Field("action", one_of(request.action, actions), "", "What to do")
                    .option("ACTION")
                    .required(),
                Field("name", request.name, "", "Whom the token is for").option("NAME"),
                Field("role", one_of(request.role, role_names), "ROLE", "Create: what it may do"),
                Field("address", request.address, "URL",
                      "Create: where browsers reach the service, for a link and a QR code that "
                      "sign in")} +
         wait_field(extras);
}

void token_rules(const TokenRequest& request) {
  constexpr std::size_t longest_address = 500;
  if (request.action != TokenAction::list) require_name("name", request.name);
  const std::string& address = request.address;
  if (address.empty()) return;
  if (!(address.starts_with("http://") || address.starts_with("https://")) ||
      address.size() > longest_address ||
      std::ranges::any_of(address, [](char c) { return c <= ' ' || c > '~' || c == '#'; }))
    refuse_setting("address", "must be like https://picking.example.com");
}

}  // namespace

std::vector<Operation> service_operations() {
  using enum Role;
  return {
      describe<TakeRequest>(
          {.name = "take",
           .role = picker,
           .summary = "Take the next released cart, or go on with your own",
           .details = "No two pickers get the same cart. The batch is 0 if none is waiting.",
           .positional = {"picker"}},
          {take_fields, [](const TakeRequest& request) { require_name("picker", request.picker); }},
          &Database::take),
      describe<PickRequest>(
          {.name = "pick",
           .role = picker,
           .summary = "Record one line of a cart",
           .details = "After a short pick, the cart gains lines at other bins that have the SKU, "
                      "and the rest of its walk is routed from there. The last line confirms the "
                      "cart. Sending a pick again changes nothing.",
           .positional = {"picker"}},
          {pick_fields}, &Database::pick),
      describe<HandBackRequest>({.name = "hand-back",
                                 .role = picker,
                                 .summary = "Let another picker go on with a cart",
                                 .details = "What has been picked stays recorded.",
                                 .positional = {"batch"}},
                                {hand_back_fields}, &Database::hand_back),
      describe<TokenRequest>(
          {.name = "token",
           .role = supervisor,
           .summary = "Create, revoke or list the tokens of the service",
           .details = "A viewer reads, a picker also takes carts and confirms their picks, and a "
                      "supervisor does everything. A token is shown only when it is created. "
                      "Revoking it takes effect at once.",
           .positional = {"action", "name"}},
          {token_fields, token_rules}, &Database::token)};
}

}  // namespace leafroute::api

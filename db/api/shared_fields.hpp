#pragma once

#include "db/api/operation.hpp"

/// The fields that several operations have, or that Python needs without a database.
namespace leafroute::api {

/// Throws Error unless it can stand for a person.
void require_name(const std::string& setting, const std::string& name);

Fields wait_field(Extras& extras);
Fields seed_field(Extras& extras);
/// The seed, the threads and the wait.
Fields search_fields(Extras& extras);
Field output_field(Extras& extras, const std::string& help);
/// Writes a document where the call asks for it, if it does, and passes it on.
std::string written(const std::string& path, std::string document);

Field strategies_field(std::vector<std::string>& strategies, const std::string& help);
Fields router_fields(RouterOptions& options);

/// `of_orders` offers the options that only files of stock and orders need.
Fields reading_fields(Extras& extras, bool of_orders);
Field save_profile_field(Extras& extras);
/// Gives a file the call's options for reading it.
void set_reading(TableFile& file, const Extras& extras);

Fields layout_fields(Layout& layout);
Fields map_fields(CreateRequest& request);
/// Throws Error for a key that this layout would ignore.
void refuse_meaningless(const Keys& keys, const std::string& layout);

}  // namespace leafroute::api

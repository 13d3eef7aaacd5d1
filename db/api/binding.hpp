#pragma once

#include <functional>
#include <leafroute/importing.hpp>
#include <optional>
#include <span>
#include <string_view>

#include "db/api/datum.hpp"

namespace leafroute::api {

/// A request of the wrong shape: a key that is unknown or missing, or a value of another type.
class Malformed : public Error {
 public:
  explicit Malformed(const std::string& message) : Error(ErrorCode::invalid_request, message) {}
};

/// Each sets a member of a request, or throws Malformed with the name of its field.
void assign(const std::string& name, const Datum& given, bool& member);
void assign(const std::string& name, const Datum& given, int& member);
void assign(const std::string& name, const Datum& given, std::size_t& member);
void assign(const std::string& name, const Datum& given, double& member);
void assign(const std::string& name, const Datum& given, std::string& member);
void assign(const std::string& name, const Datum& given, Point& member);
/// From a path, a list of rows, or an object with the `name` of a file and its `content`, which may
/// come as `base64`.
void assign(const std::string& name, const Datum& given, TableFile& member);

template <class T>
void assign(const std::string& name, const Datum& given, std::optional<T>& member) {
  assign(name, given, member.emplace());
}

/// A lone value stands for a list of one.
std::span<const Datum> items_of(const Datum& given);

template <class T>
void assign(const std::string& name, const Datum& given, std::vector<T>& member) {
  member.clear();
  member.reserve(items_of(given).size());
  for (const Datum& item : items_of(given)) assign(name, item, member.emplace_back());
}

template <class T>
T value_of(const std::string& name, const Datum& given) {
  T value{};
  assign(name, given, value);
  return value;
}

[[noreturn]] void refuse_type(const std::string& name, std::string_view wanted, const Datum& given);

template <class T>
Type type_of_member() {
  using enum Type::Kind;
  if constexpr (requires(T member) { member.has_value(); }) {
    return type_of_member<typename T::value_type>();
  } else if constexpr (std::is_same_v<T, std::string>) {
    return {text};
  } else if constexpr (requires(T member) { member.size(); }) {
    return {list, {type_of_member<typename T::value_type>()}};
  } else if constexpr (std::is_same_v<T, bool>) {
    return {flag};
  } else if constexpr (std::is_arithmetic_v<T>) {
    return {std::is_integral_v<T> ? whole : number};
  } else {
    return {std::is_same_v<T, Point> ? point : source};
  }
}

/// Null for what has no default to show and no limit to check.
template <class T>
Datum datum_of_member(const T& member) {
  if constexpr (requires { member.has_value(); }) {
    return member ? datum_of_member(*member) : Datum();
  } else if constexpr (std::is_same_v<T, std::string> || std::is_same_v<T, double> ||
                       std::is_same_v<T, bool>) {
    return {member};
  } else if constexpr (std::is_integral_v<T>) {
    return {static_cast<std::int64_t>(member)};
  } else if constexpr (requires { member.size(); }) {
    List items;
    for (const auto& item : member) items.push_back(datum_of_member(item));
    return {std::move(items)};
  } else {
    return {};
  }
}

/// Ties a field to its member of one request.
struct Binding {
  using Set = std::function<void(const std::string& name, const Datum& given)>;

  Binding(
      Type own_type, Set write, std::function<Datum()> look = [] { return Datum(); })
      : type(std::move(own_type)), set(std::move(write)), get(std::move(look)) {}

  template <class T>
    requires(!std::is_same_v<std::remove_const_t<T>, Binding>)
  Binding(T& member)
      : Binding(
            type_of_member<T>(),
            [&member](const std::string& name, const Datum& given) { assign(name, given, member); },
            [&member] { return datum_of_member(member); }) {}

  Type type;
  Set set;
  std::function<Datum()> get;
  std::vector<std::string> choices{};
};

/// For a flag that turns a member off.
Binding inverse_of(bool& member);

/// For a field that takes one of some words. Both functions deal in a word's place among them.
Binding one_of(std::vector<std::string> words, std::function<void(std::size_t)> set,
               std::function<std::optional<std::size_t>()> get = nullptr);

template <class Enum, class Names>
Binding one_of(Enum& member, const Names& names) {
  return one_of(
      {names.begin(), names.end()}, [&member](std::size_t place) { member = to_id<Enum>(place); },
      [&member] { return std::optional(to_index(member)); });
}

}  // namespace leafroute::api

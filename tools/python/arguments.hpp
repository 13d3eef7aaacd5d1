#pragma once

#include <pybind11/pybind11.h>

#include <algorithm>
#include <set>

#include <fmt/format.h>
#include "base/fail.hpp"
#include "python/fields.hpp"
#include "stock/names.hpp"
#include "text/escape.hpp"

/// Keyword arguments become a request. Those that are None keep the request's own defaults.
namespace leafroute::python {

namespace py = pybind11;

inline const auto& names_of(AllocationRule /*any*/) { return allocation_rule_names; }
inline const auto& names_of(StoragePolicy /*any*/) { return storage_policy_names; }
inline const auto& names_of(ImportKind /*any*/) { return import_kind_names; }
inline const auto& names_of(SegmentKind /*any*/) {
  static constexpr auto names = std::to_array<std::string_view>({"pick", "cross"});
  return names;
}

[[noreturn]] void refuse_type(const std::string& name, const char* wanted, py::handle given);
/// The items of a collection that is not text.
py::tuple items_of(const std::string& name, py::handle given);

void read(const std::string& name, py::handle given, bool& value);
void read(const std::string& name, py::handle given, int& value);
void read(const std::string& name, py::handle given, std::size_t& value);
void read(const std::string& name, py::handle given, double& value);
void read(const std::string& name, py::handle given, std::string& value);
void read(const std::string& name, py::handle given, Point& value);
void read(const std::string& name, py::handle given, std::pair<std::string, std::string>& value);
template <HasFields T>
void read(const std::string& name, py::handle given, T& value);

template <class Enum>
  requires std::is_enum_v<Enum>
void read(const std::string& name, py::handle given, Enum& value) {
  std::string text;
  read(name, given, text);
  const auto& names = names_of(value);
  const auto found = std::ranges::find(names, text);
  if (found == names.end())
    fail(ErrorCode::invalid_request, "{} must be one of {}, not {}", name, fmt::join(names, ", "),
         cited(text));
  value = static_cast<Enum>(found - names.begin());
}

template <class T>
void read(const std::string& name, py::handle given, std::optional<T>& value) {
  read(name, given, value.emplace());
}

/// A lone text stands for a list of one.
template <class T>
void read(const std::string& name, py::handle given, std::vector<T>& values) {
  values.clear();
  for (const py::handle item :
       py::isinstance<py::str>(given) ? py::make_tuple(given) : items_of(name, given))
    read(name, item, values.emplace_back());
}

/// The members of a struct within a request are keywords of the request itself, except for a
/// file's.
template <class T>
void read_keywords(const py::dict& keywords, T& whole, std::set<std::string>& known) {
  for_each_field(whole, [&]<class Member>(const std::string& name, Member& member) {
    if constexpr (HasFields<Member> && !std::is_same_v<Member, TableFile>) {
      read_keywords(keywords, member, known);
    } else if constexpr (!std::is_same_v<Member, Picks> && !requires { member.target_type(); }) {
      known.insert(name);
      if (keywords.contains(name) && !keywords[name.c_str()].is_none())
        read(name, keywords[name.c_str()], member);
    }
  });
}

void refuse_unknown(const py::dict& keywords, const std::set<std::string>& known);

template <class... Wholes>
void read_all(const py::dict& keywords, Wholes&... wholes) {
  std::set<std::string> known;
  (read_keywords(keywords, wholes, known), ...);
  refuse_unknown(keywords, known);
}

/// From a dict or a dataclass.
template <HasFields T>
void read(const std::string& name, py::handle given, T& value) {
  if (!py::isinstance<py::dict>(given) && !py::hasattr(given, "__dict__"))
    refuse_type(name, Fields<T>::type, given);
  read_all(
      py::isinstance<py::dict>(given) ? given.cast<py::dict>() : py::dict(given.attr("__dict__")),
      value);
}

/// Throws Error for a keyword that this layout would ignore.
void refuse_meaningless(const py::dict& keywords, const std::string& layout);

}  // namespace leafroute::python

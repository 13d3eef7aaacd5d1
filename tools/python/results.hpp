#pragma once

#include <pybind11/pybind11.h>

#include <map>

#include "python/arguments.hpp"
#include "python/routing.hpp"

namespace leafroute::python {

/// Bytes that are no UTF-8 are replaced.
py::str text_object(std::string_view text);

/// Makes the dataclasses of leafroute.results from the structs of the same names.
class Results {
 public:
  /// A route needs its warehouse.
  explicit Results(std::optional<Warehouse> warehouse = {}) : warehouse_(std::move(warehouse)) {}

  py::object operator()(const std::string& text) const { return text_object(text); }
  py::object operator()(std::monostate /*null*/) const { return py::none(); }
  py::object operator()(const Value& value) const { return std::visit(*this, value); }
  py::object operator()(const Warning& warning) const { return text_object(warning.message); }
  py::object operator()(const Warehouse& warehouse) const { return py::cast(warehouse); }
  py::object operator()(const Route& route) const {
    return py::cast(RouteOnFloor{warehouse_.value(), route});
  }
  py::object operator()(StoragePolicy policy) const {
    return text_object(names_of(policy)[to_index(policy)]);
  }
  py::object operator()(const Table& table) const {
    py::list rows;
    for (const Values& row : table.rows) rows.append(py::tuple((*this)(row)));
    return classes_.attr("Table")((*this)(table.columns), rows);
  }

  template <class Number>
    requires std::is_arithmetic_v<Number>
  py::object operator()(Number number) const {
    return py::cast(number);
  }
  template <class T>
  py::object operator()(const std::optional<T>& value) const {
    return value ? (*this)(*value) : py::none();
  }
  template <class T>
  py::object operator()(const std::vector<T>& values) const {
    py::list list;
    for (const T& value : values) list.append((*this)(value));
    return list;
  }
  py::object operator()(const ReadOptions::Pairs& pairs) const { return dict_of(pairs); }
  py::object operator()(const std::map<std::string, std::size_t>& counts) const {
    return dict_of(counts);
  }
  template <HasFields T>
  py::object operator()(const T& whole) const {
    py::dict members;
    for_each_field(whole, [&](const std::string& name, const auto& member) {
      members[name.c_str()] = (*this)(member);
    });
    return classes_.attr(Fields<T>::type)(**members);
  }

 private:
  template <class Pairs>
  py::object dict_of(const Pairs& pairs) const {
    py::dict dict;
    for (const auto& [key, value] : pairs) dict[(*this)(key)] = (*this)(value);
    return dict;
  }

  py::module_ classes_ = py::module_::import("leafroute.results");
  std::optional<Warehouse> warehouse_;
};

}  // namespace leafroute::python

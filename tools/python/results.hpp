#pragma once

#include <pybind11/pybind11.h>

#include "db/api/results.hpp"
#include "python/arguments.hpp"
#include "python/routing.hpp"

namespace leafroute::python {

/// Bytes that are no UTF-8 are replaced.
py::str text_object(std::string_view text);

/// Makes the dataclasses of leafroute.results from the records of the same names.
class Results {
 public:
  py::object operator()(const api::Datum& datum) const { return std::visit(*this, datum.value); }
  py::object operator()(const Value& value) const { return std::visit(*this, value); }
  py::object operator()(std::monostate /*null*/) const { return py::none(); }
  py::object operator()(bool flag) const { return py::bool_(flag); }
  py::object operator()(std::int64_t whole) const { return py::int_(whole); }
  py::object operator()(double number) const { return py::float_(number); }
  py::object operator()(const std::string& text) const { return text_object(text); }
  py::object operator()(const Warning& warning) const { return text_object(warning.message); }
  py::object operator()(const Warehouse& warehouse) const { return py::cast(warehouse); }
  py::object operator()(const api::Walk& walk) const {
    return py::cast(RouteOnFloor{walk.floor, walk.route});
  }
  py::object operator()(const TourStop& stop) const { return (*this)(api::datum_of(stop)); }
  py::object operator()(const Setting& setting) const {
    return classes_.attr("Setting")(text_object(setting.name), text_object(setting.value));
  }
  py::object operator()(const Table& table) const {
    py::list rows;
    for (const Values& row : table.rows) rows.append(py::tuple((*this)(row)));
    return classes_.attr("Table")((*this)(table.columns), rows);
  }
  template <class T>
  py::object operator()(const std::vector<T>& values) const {
    py::list list;
    for (const T& value : values) list.append((*this)(value));
    return list;
  }
  py::object operator()(const api::Record& record) const {
    py::dict members;
    for (const auto& [key, value] : record.members) members[text_object(key)] = (*this)(value);
    if (record.type.empty()) return members;
    return classes_.attr(record.type.c_str())(**members);
  }

 private:
  py::module_ classes_ = py::module_::import("leafroute.results");
};

}  // namespace leafroute::python

#include "python/arguments.hpp"

#include <climits>

#include <fmt/format.h>
#include <algorithm>
#include "base/fail.hpp"
#include "layouts/layouts.hpp"

namespace leafroute::python {
namespace {

long long whole_within(const std::string& name, py::handle given, long long least, long long most) {
  if (PyIndex_Check(given.ptr()) == 0 || PyBool_Check(given.ptr()))
    refuse_type(name, "a whole number", given);
  int overflow = 0;
  const long long whole = PyLong_AsLongLongAndOverflow(given.ptr(), &overflow);
  if (PyErr_Occurred() != nullptr) throw py::error_already_set();
  if (overflow != 0 || whole < least || whole > most)
    fail(ErrorCode::invalid_request, "{} must be a whole number from {} to {}", name, least, most);
  return whole;
}

template <class T>
void read_two(const std::string& name, py::handle given, T& first, T& second) {
  const py::tuple items = items_of(name, given);
  if (items.size() != 2) refuse_type(name, "a pair", given);
  read(name, items[0], first);
  read(name, items[1], second);
}

}  // namespace

void refuse_type(const std::string& name, const char* wanted, py::handle given) {
  throw py::type_error(
      fmt::format("{} must be {}, not {}", name, wanted, Py_TYPE(given.ptr())->tp_name));
}

py::tuple items_of(const std::string& name, py::handle given) {
  if (py::isinstance<py::str>(given) || py::isinstance<py::bytes>(given) ||
      !py::isinstance<py::iterable>(given))
    refuse_type(name, "a list", given);
  return {py::reinterpret_borrow<py::object>(given)};
}

void read(const std::string& name, py::handle given, bool& value) {
  if (py::isinstance<py::str>(given) || PyNumber_Check(given.ptr()) == 0)
    refuse_type(name, "True or False", given);
  value = py::bool_(py::reinterpret_borrow<py::object>(given));
}

void read(const std::string& name, py::handle given, int& value) {
  value = static_cast<int>(whole_within(name, given, INT_MIN, INT_MAX));
}

void read(const std::string& name, py::handle given, std::size_t& value) {
  value = static_cast<std::size_t>(whole_within(name, given, 0, LLONG_MAX));
}

void read(const std::string& name, py::handle given, double& value) {
  if (PyNumber_Check(given.ptr()) == 0) refuse_type(name, "a number", given);
  value = PyFloat_AsDouble(given.ptr());
  if (PyErr_Occurred() != nullptr) throw py::error_already_set();
}

// Bytes are for paths and for the content of a file.
void read(const std::string& name, py::handle given, std::string& value) {
  if (py::isinstance<py::bytes>(given)) {
    value = py::reinterpret_borrow<py::bytes>(given);
  } else if (py::isinstance<py::str>(given)) {
    value = py::reinterpret_borrow<py::str>(given);
  } else {
    refuse_type(name, "text", given);
  }
  if (name != "content" && value.find('\0') != std::string::npos)
    fail(ErrorCode::invalid_request, "{} has a NUL character", name);
}

void read(const std::string& name, py::handle given, Point& value) {
  read_two(name, given, value.x, value.y);
}

void read(const std::string& name, py::handle given, std::pair<std::string, std::string>& value) {
  read_two(name, given, value.first, value.second);
}

void refuse_unknown(const py::dict& keywords, const std::set<std::string>& known) {
  for (const auto& entry : keywords) {
    if (const std::string name = py::str(entry.first); !known.contains(name))
      throw py::type_error("unexpected keyword argument " + cited(name));
  }
}

void refuse_meaningless(const py::dict& keywords, const std::string& layout) {
  if (const auto names = layout_names(); std::ranges::count(names, layout) == 0) return;
  for (const auto& [keyword, value] : keywords) {
    const std::string name = py::str(keyword);
    std::string option = name == "lines" ? "segments" : name;
    std::ranges::replace(option, '_', '-');
    const auto takes_it = [&](const std::string& any) { return layout_takes(any, option); };
    if (!value.is_none() && !takes_it(layout) && std::ranges::any_of(layout_names(), takes_it))
      fail(ErrorCode::invalid_request, "{} has no meaning for the {} layout", name, layout);
  }
}

}  // namespace leafroute::python

#include "python/results.hpp"

namespace leafroute::python {
namespace {

// In the sequence of ErrorCode.
constexpr auto code_names = std::to_array<const char*>(
    {"bad_input", "invalid_request", "not_found", "missing_columns", "bad_rows", "doubtful",
     "no_database", "wrong_database", "already_exists", "no_orders", "not_routed", "not_batched",
     "wrong_status", "busy", "storage", "cancelled", "not_sequenced"});
static_assert(code_names.size() == to_index(ErrorCode::not_sequenced) + 1);

void translate(std::exception_ptr thrown) try {
  std::rethrow_exception(std::move(thrown));
} catch (const Error& error) {
  const py::object kind = py::module_::import("leafroute.errors").attr("Error");
  const py::object raised = kind(text_object(error.what()), code_names.at(to_index(error.code())),
                                 Results()(error.suggestions()));
  PyErr_SetObject(kind.ptr(), raised.ptr());
}

}  // namespace

py::str text_object(std::string_view text) {
  PyObject* const made = PyUnicode_DecodeUTF8(text.empty() ? "" : text.data(),
                                              static_cast<Py_ssize_t>(text.size()), "replace");
  if (made == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::str>(made);
}

}  // namespace leafroute::python

PYBIND11_MODULE(_core, module) {
  module.attr("version") = LEAFROUTE_VERSION;
  pybind11::register_local_exception_translator(leafroute::python::translate);
  leafroute::python::bind_routing(module);
  leafroute::python::bind_database(module);
}

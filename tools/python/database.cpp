// Each call runs on a thread of its own, while the caller's thread waits without the GIL. So the
// library never calls into Python, and signals and progress are handled where Python expects them.

#include <atomic>
#include <chrono>
#include <future>
#include <mutex>

#include <utility>
#include "base/fail.hpp"
#include "python/results.hpp"

namespace leafroute::python {
namespace {

using namespace py::literals;

constexpr std::chrono::milliseconds between_looks(40);

// What a call tells its caller while it runs.
struct Mailbox {
  std::mutex mutex;
  std::optional<std::tuple<std::string, std::size_t, std::size_t>> progress;
  Warnings warnings;
  std::atomic<bool> cancelled = false;
};

class PythonDatabase {
 public:
  // It opens the file with the first call.
  PythonDatabase(const py::object& path, const py::object& wait_seconds) {
    read("path", path, path_);
    if (!wait_seconds.is_none()) read("wait_seconds", wait_seconds, options_.wait_seconds);
    options_.on_warning = [this](const Warning& warning) {
      const std::lock_guard lock(mailbox_.mutex);
      mailbox_.warnings.push_back(warning);
    };
  }

  // `warnings` gets each as its message and its suggestions, also if the call fails.
  py::object call(const std::string& name, const py::dict& keywords, const py::object& progress,
                  py::list& warnings) {
    if (in_use_)
      fail(ErrorCode::invalid_request,
           "a Database serves one call at a time; give each thread its own");
    if (!progress.is_none() && PyCallable_Check(progress.ptr()) == 0)
      refuse_type("progress", "a function", progress);
    in_use_ = true;
    progress_ = progress;
    const auto finish = [&] {
      in_use_ = false;
      progress_ = py::handle();
      for (const Warning& warning : std::exchange(mailbox_.warnings, {}))
        warnings.append(
            py::make_tuple(text_object(warning.message), Results()(warning.suggestions)));
    };
    py::object result;
    try {
      result = dispatch(name, keywords);
    } catch (...) {
      finish();
      throw;
    }
    finish();
    return result;
  }

 private:
  void look() {
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    std::unique_lock lock(mailbox_.mutex);
    const auto latest = std::exchange(mailbox_.progress, std::nullopt);
    lock.unlock();
    if (latest && !progress_.is_none()) std::apply(progress_, *latest);
  }

  template <class Work>
  auto wait_for(Work work) {
    mailbox_.cancelled = false;
    mailbox_.progress.reset();
    auto running = std::async(std::launch::async, work);
    try {
      for (bool done = false; !done; look()) {
        const py::gil_scoped_release released;
        done = running.wait_for(between_looks) == std::future_status::ready;
      }
    } catch (const py::error_already_set&) {
      mailbox_.cancelled = true;
      const py::gil_scoped_release released;
      running.wait();
      throw;
    }
    return running.get();
  }

  Control control() {
    return {.progress =
                [this](std::string_view stage, std::size_t done, std::size_t total) {
                  const std::lock_guard lock(mailbox_.mutex);
                  mailbox_.progress.emplace(stage, done, total);
                },
            .cancelled = [this] { return mailbox_.cancelled.load(); }};
  }

  Database& database() {
    if (!database_) fail(ErrorCode::invalid_request, "the Database is closed");
    return *database_;
  }

  template <class Result, class Request>
  py::object run(Result (Database::*operation)(const Request&, const Control&),
                 const py::dict& keywords) {
    Request request;
    Control own = control();
    read_all(keywords, request, own);
    return Results()(wait_for([&] { return (database().*operation)(request, own); }));
  }

  template <class Result, class Request>
  py::object run(Result (Database::*operation)(const Request&), const py::dict& keywords) {
    Request request;
    read_all(keywords, request);
    return Results()(wait_for([&] { return (database().*operation)(request); }));
  }

  template <class Result>
  py::object run(Result (Database::*operation)(), const py::dict& /*keywords*/) {
    return Results()(wait_for([&] { return (database().*operation)(); }));
  }

  py::object open(bool keep) {
    wait_for([&] {
      database_.reset();
      if (keep) database_.emplace(path_, options_);
    });
    return py::none();
  }

  py::object create(const py::dict& keywords) {
    CreateRequest request;
    read_all(keywords, request);
    refuse_meaningless(keywords, request.layout.name);
    return Results()(wait_for([&] {
      CreateResult result = Database::create(path_, request, options_);
      database_.emplace(path_, options_);
      return result;
    }));
  }

  py::object trips(const py::dict& keywords) {
    TripRequest request;
    read_all(keywords, request);
    std::vector<Trip> found;
    // Bins are never removed while there are orders, so the later floor has all of the trips' ids.
    const Warehouse floor = wait_for([&] {
      database().trips(request, [&](const Trip& trip) {
        if (mailbox_.cancelled) fail(ErrorCode::cancelled, "interrupted");
        found.push_back(trip);
      });
      return database().warehouse();
    });
    return Results(floor)(found);
  }

  py::object validate(const py::dict& keywords) {
    ValidateRequest request;
    Control own = control();
    read_all(keywords, request, own);
    if (request.sample == 0) request.sample.reset();
    return Results()(wait_for([&] { return database().validate(request, own); }));
  }

  py::object query(const py::dict& keywords) {
    std::string sql;
    read("sql", keywords["sql"], sql);
    return Results()(wait_for([&, own = control()] { return database().query(sql, own); }));
  }

  py::object dispatch(const std::string& name, const py::dict& keywords) {
    if (name == "open" || name == "close") return open(name == "open");
    if (name == "create") return create(keywords);
    if (name == "import_file") return run(&Database::import_file, keywords);
    if (name == "generate") return run(&Database::generate, keywords);
    if (name == "mark") return run(&Database::mark, keywords);
    if (name == "set") return run(&Database::set, keywords);
    if (name == "allocate") return run(&Database::allocate, keywords);
    if (name == "route") return run(&Database::route, keywords);
    if (name == "batch") return run(&Database::batch, keywords);
    if (name == "slot") return run(&Database::slot, keywords);
    if (name == "sequence") return run(&Database::sequence, keywords);
    if (name == "release") return run(&Database::release, keywords);
    if (name == "confirm") return run(&Database::confirm, keywords);
    if (name == "cancel") return run(&Database::cancel, keywords);
    if (name == "purge") return run(&Database::purge, keywords);
    if (name == "warehouse") return run(&Database::warehouse, keywords);
    if (name == "info") return run(&Database::info, keywords);
    if (name == "trips") return trips(keywords);
    if (name == "pick_sheets")
      return run(static_cast<std::string (Database::*)(const TripRequest&)>(&Database::pick_sheets),
                 keywords);
    if (name == "move_sheet") return run(&Database::move_sheet, keywords);
    if (name == "draw") return run(&Database::draw, keywords);
    if (name == "report") return run(&Database::report, keywords);
    if (name == "query") return query(keywords);
    if (name == "validate") return validate(keywords);
    if (name == "storage_loss") return run(&Database::storage_loss, keywords);
    if (name == "study") return run(&Database::study, keywords);
    if (name == "compare") return run(&Database::compare, keywords);
    fail(ErrorCode::invalid_request, "there is no operation {}", cited(name));
  }

  std::string path_;
  DatabaseOptions options_;
  Mailbox mailbox_;
  std::optional<Database> database_;
  bool in_use_ = false;  // Guarded by the GIL.
  py::handle progress_;
};

}  // namespace

void bind_database(py::module_& module) {
  sealed_class<PythonDatabase>(module, "Database", "")
      .def(
          "call",
          [](PythonDatabase& self, const std::string& name, const py::dict& keywords,
             const py::object& progress,
             py::list warnings) { return self.call(name, keywords, progress, warnings); },
          "name"_a, "keywords"_a, "progress"_a, "warnings"_a);
  module.def(
      "make_database",
      [](const py::object& path, const py::object& wait_seconds) {
        return std::make_unique<PythonDatabase>(path, wait_seconds);
      },
      "path"_a, "wait_seconds"_a);
}

}  // namespace leafroute::python

#pragma once

#include <leafroute/database.hpp>
#include <optional>

#include "base/parallel.hpp"
#include "db/storage/catalogue.hpp"

namespace leafroute::db {

/// What a Database keeps between calls.
class Session {
 public:
  Session(const std::string& path, DatabaseOptions options)
      : catalogue_(path), options_(std::move(options)) {}

  const std::string& path() const { return catalogue_.path(); }
  const DatabaseOptions& options() const { return options_; }

 private:
  friend class Operation;

  Catalogue catalogue_;
  DatabaseOptions options_;
  std::optional<Warehouse> warehouse_;
  bool floor_in_doubt_ = true;  // The stored floor may differ from `warehouse_`.
  bool in_use_ = false;
};

/// One call of a Database: its transaction, which is undone unless it commits, and its warnings.
class Operation {
 public:
  /// One that reads.
  explicit Operation(Session& session);
  /// One that writes, and is logged under this name, with the Control's seed if it is `seeded`.
  Operation(Session& session, const std::string& name, Control control = {}, bool seeded = false);
  Operation(const Operation&) = delete;
  Operation& operator=(const Operation&) = delete;
  ~Operation();

  Catalogue& catalogue() { return session_.catalogue_; }
  /// The same object as before while the stored floor is the same, so that it stays compiled.
  Warehouse warehouse();
  /// To be called after storing a change to the floor.
  void floor_changed();

  std::uint64_t seed() const { return control_.seed; }
  std::size_t threads() const { return control_.threads.value_or(available_threads()); }
  bool cancelled() const { return control_.cancelled && control_.cancelled(); }
  /// Reports a stage's progress, and throws Error once the operation is cancelled.
  Progress progress(std::string stage) const;
  /// The same for a stage that heeds cancelled() by itself.
  Progress progress_only(std::string stage) const;
  void warn(Warning warning);

  /// Stores the work, and gives the warnings for the result.
  Warnings commit();
  const Warnings& warnings() const { return warnings_; }

 private:
  void begin(const std::optional<Run>& run);
  void end() noexcept;
  void stop_if_cancelled() const;

  Session& session_;
  Control control_;
  Warnings warnings_;
  bool floor_changed_ = false;
};

}  // namespace leafroute::db

#pragma once

#include <leafroute/error.hpp>
#include <leafroute/router.hpp>
#include <memory>
#include <span>

namespace leafroute {

inline constexpr const char* obstacle_to_classes =
    "its own sequence of stops leaves no room for classes";

/// The one strategy that needs more than a floor, and so is never among all that apply to one.
inline constexpr const char* fixed_sequence = "fixed-sequence";

/// A strategy at work in one warehouse, on one thread.
class Solver {
 public:
  virtual ~Solver() = default;
  virtual void solve(std::span<const Picks> orders, std::span<Route> routes) = 0;
  /// Throws Error, unless the strategy can heed classes.
  virtual void solve_by_class(std::span<const Picks> /*orders*/,
                              std::span<const Classes> /*classes*/, std::span<Route> /*routes*/) {
    throw Error(ErrorCode::invalid_request,
                std::string("this strategy does not apply: ") + obstacle_to_classes);
  }
  /// A solver for another thread, sharing whatever was expensive to prepare.
  virtual std::unique_ptr<Solver> clone() const = 0;
};

/// Makes a Solver of any copyable class that routes one order at a time.
template <class Method>
class OneByOne final : public Solver {
 public:
  explicit OneByOne(Method method) : method_(std::move(method)) {}
  void solve(std::span<const Picks> orders, std::span<Route> routes) override {
    for (std::size_t i = 0; i < orders.size(); ++i) method_.solve(orders[i], routes[i]);
  }
  std::unique_ptr<Solver> clone() const override { return std::make_unique<OneByOne>(method_); }

 private:
  Method method_;
};

bool heeds_classes(std::string_view strategy);

/// One function a strategy.
std::unique_ptr<Solver> make_optimal(const Warehouse& warehouse, const RouterOptions& options);
std::unique_ptr<Solver> make_by_code(const Warehouse& warehouse, const RouterOptions& options);
std::unique_ptr<Solver> make_fixed_sequence(const Warehouse& warehouse,
                                            const RouterOptions& options);
std::unique_ptr<Solver> make_composite(const Warehouse& warehouse, const RouterOptions& options);
std::unique_ptr<Solver> make_s_shape(const Warehouse& warehouse, const RouterOptions& options);
std::unique_ptr<Solver> make_return(const Warehouse& warehouse, const RouterOptions& options);
std::unique_ptr<Solver> make_midpoint(const Warehouse& warehouse, const RouterOptions& options);
std::unique_ptr<Solver> make_largest_gap(const Warehouse& warehouse, const RouterOptions& options);

}  // namespace leafroute

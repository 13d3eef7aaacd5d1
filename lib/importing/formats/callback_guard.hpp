#pragma once

#include <exception>

namespace leafroute {

/// No exception may pass through a C parser. This keeps the first, to be thrown once it returns.
class CallbackGuard {
 public:
  /// Takes a step, unless the reading has ended.
  template <class Step>
  void run(Step step) noexcept {
    try {
      if (wanted_) step();
    } catch (...) {
      failure_ = std::current_exception();
      wanted_ = false;
    }
  }
  void stop() { wanted_ = false; }
  bool wanted() const { return wanted_; }
  void rethrow() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  bool wanted_ = true;
  std::exception_ptr failure_;
};

}  // namespace leafroute

#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <thread>

#include "base/random.hpp"
#include "harness/service.hpp"

namespace leafroute::harness {

/// Many pickers who work through the released carts at once. Like the picker's page, each sends a
/// request again until it is answered.
class Pickers {
 public:
  /// They start at once, and pause for about so long before each pick.
  Pickers(int port, const std::string& supervisor_token, std::size_t count, double pause_seconds);
  Pickers(const Pickers&) = delete;
  Pickers& operator=(const Pickers&) = delete;
  ~Pickers() { stopping_ = true; }

  /// How long each pick took that has begun since the last call. It waits for those under way.
  std::vector<double> take_seconds();
  /// Throws Error if a request was refused, or if the database does not hold just what was
  /// acknowledged. Gives how many units that is.
  double stop_and_check(Client& supervisor);

 private:
  using Times = std::vector<double>;

  std::shared_ptr<Times> present_times();
  void work(Client& client, Random random);
  api::Datum insist(Client& client, const std::string& operation, const std::string& request);

  double pause_seconds_;
  std::atomic<bool> stopping_ = false;
  std::mutex mutex_;
  std::shared_ptr<Times> times_ = std::make_shared<Times>();  // Each pick under way holds one.
  double acknowledged_ = 0;
  std::string complaint_;
  std::vector<std::jthread> threads_;
};

}  // namespace leafroute::harness

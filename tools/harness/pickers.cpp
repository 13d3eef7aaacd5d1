#include "harness/pickers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/fail.hpp"

namespace leafroute::harness {
namespace {

void pause_for(double seconds) {
  std::this_thread::sleep_for(std::chrono::duration<double>(seconds));
}

double queried(Client& client, const std::string& sql) {
  const std::string body = client.post("query", fmt::format(R"({{"sql": "{}"}})", sql)).body;
  if (body.find("[[") == std::string::npos) fail("the query failed: {}", body);
  return std::stod(body.substr(body.find("[[") + 2));
}

}  // namespace

Pickers::Pickers(int port, const std::string& supervisor_token, std::size_t count,
                 double pause_seconds)
    : pause_seconds_(pause_seconds) {
  Client supervisor(port, supervisor_token);
  threads_.reserve(count);
  for (std::size_t number = 0; number < count; ++number) {
    const api::Datum made =
        insist(supervisor, "token",
               fmt::format(R"({{"action": "create", "name": "p{}", "role": "picker"}})", number));
    threads_.emplace_back([this, port, number, token = *member(made, "token").as<std::string>()] {
      try {
        Client client(port, token);
        work(client, Random(number));
      } catch (const Error& error) {
        const std::lock_guard lock(mutex_);
        complaint_ = error.what();
      }
    });
  }
}

api::Datum Pickers::insist(Client& client, const std::string& operation,
                           const std::string& request) {
  constexpr double patience_seconds = 60;
  constexpr double retry_seconds = 0.02;
  const Stopwatch watch;
  Answer answer = client.post(operation, request);
  for (; answer.status == 0 && watch.seconds() < patience_seconds;
       answer = client.post(operation, request))
    pause_for(retry_seconds);
  if (answer.status != 200)
    fail("{} {} got {}: {}", operation, request, answer.status, answer.body);
  return answer.json();
}

void Pickers::work(Client& client, Random random) {
  for (api::Datum cart = insist(client, "take", "{}");
       !stopping_ && number_in(cart, "batch") > 0;) {
    const api::List& lines = *member(cart, "lines").as<api::List>();
    const auto line = std::ranges::find_if(
        lines, [](const api::Datum& one) { return member(one, "picked").is_null(); });
    if (line == lines.end()) {
      cart = insist(client, "take", "{}");
      continue;
    }
    pause_for(2 * pause_seconds_ * random.unit());
    const double units = number_in(*line, "quantity");
    const std::shared_ptr<Times> times = present_times();
    const Stopwatch watch;
    cart = insist(client, "pick",
                  fmt::format(R"({{"batch": {}, "line": {}}})", number_in(cart, "batch"),
                              number_in(*line, "line")));
    const std::lock_guard lock(mutex_);
    times->push_back(watch.seconds());
    acknowledged_ += units;
  }
}

std::shared_ptr<Pickers::Times> Pickers::present_times() {
  const std::lock_guard lock(mutex_);
  return times_;
}

// The picks under way count too: one that has waited for a plan is answered only after it.
std::vector<double> Pickers::take_seconds() {
  constexpr double poll_seconds = 0.005;
  std::unique_lock lock(mutex_);
  const std::shared_ptr<Times> taken = std::exchange(times_, std::make_shared<Times>());
  for (lock.unlock(); taken.use_count() > 1;) pause_for(poll_seconds);
  lock.lock();
  return *taken;
}

double Pickers::stop_and_check(Client& supervisor) {
  stopping_ = true;
  threads_.clear();
  if (!complaint_.empty()) fail("{}", complaint_);
  supervisor.hang_up();
  const double confirmed = queried(supervisor, "SELECT total(quantity) FROM pick_events");
  const double on_carts = queried(supervisor, "SELECT total(picked) FROM cart_picks");
  const double drawn = queried(
      supervisor,
      "SELECT total(quantity) - (SELECT total(quantity) FROM stock_on_hand) FROM inventory");
  if (confirmed + on_carts != acknowledged_ || drawn != confirmed)
    fail("{} units were acknowledged, but {} are confirmed, {} on carts and {} off the stock",
         acknowledged_, confirmed, on_carts, drawn);
  return acknowledged_;
}

}  // namespace leafroute::harness

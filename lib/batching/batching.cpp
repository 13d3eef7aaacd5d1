#include "batching/batching.hpp"

#include <algorithm>
#include <bitset>
#include <numeric>

#include "base/stopwatch.hpp"
#include "batching/annealer.hpp"
#include "batching/first_batches.hpp"

namespace leafroute {
namespace {

constexpr std::size_t window_orders = 10'000;  // Bounds the quadratic cost of growing batches.
// Among more batches than this, two at random seldom have anything to trade. So they are annealed
// in small groups of similar ones, which are formed anew after a short run.
constexpr std::size_t most_batches_whole = 64;
constexpr std::size_t group_batches = 8;
constexpr std::size_t group_iterations = 100;
// A group is drawn from this many batches. More give closer groups, at a quadratic cost.
constexpr std::size_t group_candidates = 500;
// Segments are hashed into this many bits to compare batches.
constexpr std::size_t aisle_bits = 512;
// Fixed, so that the result does not depend on the threads; it is also the most that can help.
constexpr std::size_t repeatable_chains = 4;

// The default length of the search, which trades time for a shorter walk.
constexpr std::size_t iterations_per_order = 2000;
constexpr double most_default_work = 3e9;  // Nanoseconds, roughly.
// As a share of the mean walk for one order. Hotter explores more and needs longer to settle.
constexpr double start_temperature = 0.028;
// As shares of that: at the end of a chain, and in groups, which have no time to cool.
constexpr double end_temperature = 0.3;
constexpr double group_temperature = 0.15;
constexpr std::size_t iterations_per_report = 256;

void append(Batches& batches, const Batches& more) {
  batches.insert(batches.end(), more.begin(), more.end());
}

// Splits batches into groups that use many of the same aisles, and so could trade orders.
std::vector<Batches> similar_groups(const Warehouse& warehouse,
                                    const std::vector<CartOrder>& orders, Batches batches,
                                    Random& random) {
  random.shuffle(batches);
  std::vector<std::bitset<aisle_bits>> aisles(batches.size());
  for (std::size_t i = 0; i < batches.size(); ++i) {
    for (const std::size_t order : batches[i].orders) {
      for (const LocationId pick : orders[order].picks)
        aisles[i].set(to_index(warehouse.location(pick).segment) % aisle_bits);
    }
  }
  std::vector<Batches> groups;
  std::vector<std::pair<double, std::size_t>> left;
  for (std::size_t i = 0; i < batches.size(); ++i) left.emplace_back(0, i);
  while (!left.empty()) {
    const auto seed = aisles[left.back().second];
    const auto considered =
        std::span(left).last(std::min<std::size_t>(left.size(), group_candidates));
    for (auto& [likeness, i] : considered) {
      likeness = static_cast<double>((seed & aisles[i]).count()) /
                 static_cast<double>((seed | aisles[i]).count() + 1);
    }
    std::ranges::sort(considered);
    for (groups.emplace_back(); !left.empty() && groups.back().size() < group_batches;
         left.pop_back()) {
      groups.back().push_back(std::move(batches[left.back().second]));
    }
  }
  return groups;
}

class BatchSearch {
 public:
  BatchSearch(const Warehouse& warehouse, const std::vector<CartOrder>& orders,
              const BatchSettings& settings)
      : warehouse_(warehouse),
        orders_(orders),
        settings_(settings),
        pricer_(warehouse),
        annealers_(settings.threads, BatchAnnealer(pricer_, orders, settings.limit)) {}

  Batches run(const std::vector<std::size_t>& sequence) {
    Batches batches = start(sequence);
    if (sequence.size() < 2) return batches;
    const std::size_t by_size = std::clamp<std::size_t>(iterations_per_order * sequence.size(), 1,
                                                        most_default_iterations(batches));
    iterations_ = settings_.iterations.value_or(settings_.seconds ? SIZE_MAX : by_size);
    start_temperature_ =
        start_temperature * total_length(batches) / static_cast<double>(sequence.size());
    return batches.size() <= most_batches_whole ? anneal_whole(batches)
                                                : anneal_in_groups(std::move(batches));
  }

 private:
  std::size_t most_default_iterations(const Batches& batches) const {
    std::size_t picks = 0;
    for (const CartOrder& order : orders_) picks += order.picks.size();
    return 1 + static_cast<std::size_t>(most_default_work / vector_lanes /
                                        (400 + pricer_.work(picks / batches.size(), false)));
  }

  double time_spent() const {
    return settings_.interrupted() ? 1 : watch_.seconds() / settings_.seconds.value_or(HUGE_VAL);
  }
  double spent(std::size_t iterations) const {
    return iterations >= iterations_ ? 1
                                     : std::max(time_spent(), static_cast<double>(iterations) /
                                                                  static_cast<double>(iterations_));
  }
  void report(double share) const {
    settings_.progress(static_cast<std::size_t>(std::min(share, 1.0) * 1000), 1000);
  }

  // Never worse than batching the orders as they came.
  Batches start(const std::vector<std::size_t>& sequence) {
    std::vector<Batches> windows((sequence.size() + window_orders - 1) / window_orders);
    parallel_for(windows.size(), settings_.threads, [&](std::size_t worker, std::size_t window) {
      const auto edge = [&](std::size_t index) {
        return sequence.data() + index * sequence.size() / windows.size();
      };
      TourPricer pricer = pricer_;
      windows[window] = grown_batches(warehouse_, pricer, orders_, {edge(window), edge(window + 1)},
                                      settings_.limit, [&] { return time_spent() >= 1; });
      annealers_[worker].price(windows[window]);
    });
    Batches grown;
    for (const Batches& window : windows) append(grown, window);
    Batches plain = first_come_batches(orders_, sequence, settings_.limit);
    annealers_[0].price(plain);
    return total_length(plain) < total_length(grown) ? plain : grown;
  }

  // Independent chains from the same start, of which the best is kept.
  Batches anneal_whole(const Batches& batches) {
    std::vector<Batches> chains(settings_.seconds ? settings_.threads : repeatable_chains);
    parallel_for(chains.size(), settings_.threads, [&](std::size_t worker, std::size_t chain) {
      const auto schedule = [&](std::size_t iteration) {
        const double share = spent(iteration * chains.size());
        if (worker == 0 && iteration % iterations_per_report == 0) report(share);
        return share >= 1 ? -1 : start_temperature_ * std::pow(end_temperature, share);
      };
      chains[chain] =
          annealers_[worker].improve(batches, schedule, Random(mix(settings_.seed, chain)));
    });
    return *std::ranges::min_element(chains, {}, total_length);
  }

  Batches anneal_in_groups(Batches batches) {
    Random random(settings_.seed);
    const double temperature = group_temperature * start_temperature_;
    for (std::size_t done = 0; spent(done) < 1;) {
      report(spent(done));
      std::vector<Batches> groups = similar_groups(warehouse_, orders_, std::move(batches), random);
      const std::uint64_t seed = random.bits();
      const std::size_t each = std::min(group_iterations, (iterations_ - done) / groups.size() + 1);
      parallel_for(groups.size(), settings_.threads, [&](std::size_t worker, std::size_t group) {
        const auto schedule = [&](std::size_t iteration) {
          return iteration >= each || time_spent() >= 1 ? -1 : temperature;
        };
        groups[group] =
            annealers_[worker].improve(groups[group], schedule, Random(mix(seed, group)));
      });
      done += each * groups.size();
      batches = {};
      for (const Batches& group : groups) append(batches, group);
    }
    return batches;
  }

  Stopwatch watch_;
  const Warehouse& warehouse_;
  const std::vector<CartOrder>& orders_;
  const BatchSettings& settings_;
  TourPricer pricer_;
  std::vector<BatchAnnealer> annealers_;
  std::size_t iterations_ = 0;
  double start_temperature_ = 0;
};

}  // namespace

Batches make_batches(const Warehouse& warehouse, const std::vector<CartOrder>& orders,
                     const BatchSettings& settings) {
  std::vector<std::size_t> fitting;
  Batches batches;
  for (std::size_t order = 0; order < orders.size(); ++order) {
    if (orders[order].load.within(settings.limit)) {
      fitting.push_back(order);
    } else {
      batches.push_back({{order}, orders[order].load});
    }
  }
  append(batches, BatchSearch(warehouse, orders, settings).run(fitting));
  for (Batch& batch : batches) std::ranges::sort(batch.orders);
  std::ranges::sort(batches, {}, [](const Batch& batch) { return batch.orders.front(); });
  return batches;
}

}  // namespace leafroute

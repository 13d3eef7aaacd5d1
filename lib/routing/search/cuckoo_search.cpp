#include "routing/search/cuckoo_search.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "routing/search/local_search.hpp"

namespace leafroute {
namespace {

constexpr double levy_exponent = 1.5;
constexpr std::size_t longest_flight = 12;

struct Nest {
  Tour tour;
  double length = 0;
};

class Flock {
 public:
  Flock(const DistanceMatrix& matrix, const CuckooSettings& settings, Random& random)
      : matrix_(matrix), settings_(settings), random_(random), search_(matrix) {
    for (std::size_t moves = 2; moves <= longest_flight; ++moves) {
      tail_.push_back(std::pow(static_cast<double>(moves), -levy_exponent));
    }
    Tour tour(matrix.size());
    std::iota(tour.begin(), tour.end(), City{0});
    for (int nest = 0; nest < settings.nests; ++nest) {
      random.shuffle(tour);
      nests_.push_back({tour, tour_length(matrix, tour)});
    }
  }

  const Nest& best() const { return *std::ranges::min_element(nests_, {}, &Nest::length); }

  void iterate() {
    if (matrix_.size() < 4) return;  // There is only one tour.
    for (Nest& nest : nests_) lay_egg(nest);
    abandon_worst();
  }

 private:
  // A flight is k random moves, with P(k >= n) = n^-1.5: mostly short, now and then far.
  std::size_t flight_length() {
    const double draw = random_.unit();
    std::size_t extra = 0;
    while (extra < tail_.size() && draw < tail_[extra]) ++extra;
    return extra + 1;
  }

  // A 2-opt move: reversing the tour from `first` to `last` makes it `change` longer.
  struct Reversal {
    std::size_t first;
    std::size_t last;
    double change;
  };
  Reversal random_reversal(const Tour& tour) {
    const std::size_t a = random_.between(1, tour.size() - 1);
    const std::size_t b = random_.between(1, tour.size() - 1);
    const auto [first, last] = std::minmax(a, b);
    const City before = tour[first - 1];
    const City after = tour[last + 1 == tour.size() ? 0 : last + 1];
    return {first, last,
            matrix_(before, tour[last]) + matrix_(tour[first], after) -
                matrix_(before, tour[first]) - matrix_(tour[last], after)};
  }
  static void apply(Nest& nest, const Reversal& move) {
    std::reverse(nest.tour.data() + move.first, nest.tour.data() + move.last + 1);
    nest.length += move.change;
  }

  void lay_egg(Nest& nest) {
    std::size_t moves = flight_length();
    Nest& egg = moves == 1 ? nest : (egg_ = nest);
    for (; moves > 1; --moves) apply(egg, random_reversal(egg.tour));
    // Most eggs are worse, so the last move is priced before it is made.
    const Reversal last = random_reversal(egg.tour);
    if (egg.length + last.change >= nest.length) return;
    apply(egg, last);
    if (&egg != &nest) std::swap(egg, nest);
  }

  // New nests are built a double bridge away from surviving ones. The best nest always survives.
  void abandon_worst() {
    const auto lost =
        static_cast<std::size_t>(std::lround(settings_.abandon_rate * settings_.nests));
    const std::size_t kept = std::max<std::size_t>(nests_.size() - lost, 1);
    ranking_.clear();
    for (const Nest& nest : nests_) ranking_.emplace_back(nest.length, ranking_.size());
    std::ranges::nth_element(ranking_, ranking_.begin() + static_cast<std::ptrdiff_t>(kept - 1));
    for (std::size_t rank = kept; rank < nests_.size(); ++rank) {
      Nest& nest = nests_[ranking_[rank].second];
      nest = nests_[ranking_[random_.below(kept)].second];
      nest.length += double_bridge(matrix_, nest.tour, matrix_.size(), random_).change;
    }
    Nest& newest = nests_[ranking_.back().second];
    if (settings_.polish) newest.length -= search_.improve(newest.tour, newest.tour);
  }

  const DistanceMatrix& matrix_;
  const CuckooSettings& settings_;
  Random& random_;
  LocalSearch search_;
  std::vector<double> tail_;
  std::vector<Nest> nests_;
  std::vector<std::pair<double, std::size_t>> ranking_;
  Nest egg_;
};

}  // namespace

CuckooResult cuckoo_search(const DistanceMatrix& matrix, const CuckooSettings& settings,
                           Random& random) {
  Flock flock(matrix, settings, random);
  CuckooResult result;
  for (int iteration = 0; iteration <= settings.iterations; ++iteration) {
    if (iteration > 0) flock.iterate();
    if (settings.record_convergence) result.convergence.push_back(flock.best().length);
  }
  result.tour = flock.best().tour;
  return result;
}

}  // namespace leafroute

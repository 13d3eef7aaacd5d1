#include "allocation/bin_search.hpp"

#include <algorithm>

#include <cassert>
#include "base/lanes.hpp"
#include "warehouse/geometry.hpp"

namespace leafroute {
namespace {

using Cover = std::vector<std::size_t>;

// Up to this many combinations of bins are all priced, which is exact and no dearer than a search.
constexpr std::size_t most_enumerated = 256;
// The bins priced for each one that is added. More would take a second run of the engine.
constexpr std::size_t bins_tried = vector_lanes;

// The budget of work is effort * size * (base_size + size), where size counts the candidate bins.
// Larger caps search big orders better, at a cost that grows with their square.
constexpr double base_size = 100;
constexpr std::size_t most_bins_counted_a_need = 40;
constexpr std::size_t most_bins_counted = 400;

// Work is counted, not timed, so that results repeat. These keep it in step with the time.
constexpr double work_of_a_run = 4;
constexpr double work_of_a_tour = 0.4;
constexpr double picks_per_work = 40;
constexpr double distances_per_work = 300;

// As a share of the first tour's length. Hotter leaves a poor start sooner and settles later.
constexpr double start_temperature = 0.02;
// A larger ruin can move more of the tour at once, and takes longer to recreate.
constexpr std::size_t most_dropped = 16;
// One ruin in so many plants no bin elsewhere, and so only tidies the tour that there is.
constexpr std::size_t ruins_per_unplanted = 5;
// Noise keeps recreating from building the same tour again; too much of it builds bad ones. A
// distance is scaled by this least factor plus up to 1, and a detour by 1 plus up to its noise.
constexpr double least_distance_factor = 0.3;
constexpr double detour_noise = 0.6;
// What a bin that the tour stops at anyway costs, as a share of a new stop.
constexpr double shared_stop = 0.1;

// Bins come fullest first, so a cover has none to spare once its last bin completes it.
void list_covers(const Need& need, Cover& partial, Quantity missing, std::vector<Cover>& covers) {
  if (missing <= 0) {
    covers.push_back(partial);
    return;
  }
  for (std::size_t bin = partial.empty() ? 0 : partial.back() + 1; bin < need.bins.size(); ++bin) {
    if (partial.size() == need.most_bins || covers.size() > most_enumerated) return;
    const std::size_t before = covers.size();
    partial.push_back(bin);
    list_covers(need, partial, missing - need.bins[bin].available, covers);
    partial.pop_back();
    if (covers.size() == before) return;  // Emptier bins would do no better.
  }
}

// Every combination of covers; nothing if there are too many.
std::vector<Covers> all_choices(const std::vector<Need>& needs) {
  std::vector<Covers> choices(1);
  for (const Need& need : needs) {
    if (need.bins.size() > most_enumerated) return {};
    Cover partial;
    std::vector<Cover> covers;
    list_covers(need, partial, need.quantity, covers);
    if (choices.size() * covers.size() > most_enumerated) return {};
    std::vector<Covers> longer;
    for (const Covers& choice : choices) {
      for (const Cover& cover : covers) longer.emplace_back(choice).push_back(cover);
    }
    choices = std::move(longer);
  }
  return choices;
}

// Ruin and recreate under simulated annealing: drop some chosen bins, cover the needs again
// greedily, and keep the result if it is not much longer.
class BinSearch {
 public:
  BinSearch(const Warehouse& warehouse, TourPricer& pricer, const Picks& fixed,
            const std::vector<Need>& needs, Random random)
      : warehouse_(warehouse),
        pricer_(pricer),
        fixed_(fixed),
        needs_(needs),
        random_(random),
        trials_(bins_tried) {}

  Covers best_of(const std::vector<Covers>& choices) {
    std::vector<Picks> tours(choices.size());
    std::ranges::transform(choices, tours.begin(),
                           [&](const Covers& covers) { return picks_of(covers); });
    std::vector<double> costs(tours.size());
    pricer_.price(tours, costs);
    for (std::size_t i = 0; i < tours.size(); ++i) costs[i] += stop_cost(tours[i]);
    return choices[static_cast<std::size_t>(std::ranges::min_element(costs) - costs.begin())];
  }

  Covers anneal(double effort) {
    std::size_t bins = 0;
    for (const Need& need : needs_)
      bins += std::min<std::size_t>(need.bins.size(), most_bins_counted_a_need);
    const auto size = static_cast<double>(std::min<std::size_t>(bins, most_bins_counted));
    const double budget = effort * size * (base_size + size);
    Covers current(needs_.size());
    double cost = recreate(current, HUGE_VAL);
    Covers best = current;
    double best_cost = cost;
    const double first_temperature = start_temperature * cost;
    for (Covers trial; work_ < budget;) {
      trial = current;
      ruin(trial);
      const double temperature = first_temperature * (1 - work_ / budget);
      // The longest tour that annealing would accept is drawn first, so recreate() can stop early.
      const double allowed = cost - temperature * std::log(random_.unit());
      const double trial_cost = recreate(trial, allowed);
      if (trial_cost > allowed) continue;
      current.swap(trial);
      cost = trial_cost;
      if (cost >= best_cost) continue;
      best = current;
      best_cost = cost;
    }
    for (std::size_t need = 0; need < best.size(); ++need) assert(missing(best, need) <= 0);
    return best;
  }

 private:
  enum class Ruin : std::uint8_t { scattered, along_aisle, nearby, whole_stretch };
  static constexpr std::size_t ruin_shapes = 4;

  struct Choice {
    std::size_t need;
    std::size_t bin;
  };

  LocationId location(Choice choice) const { return needs_[choice.need].bins[choice.bin].location; }
  Point where(LocationId id) const { return warehouse_.location(id).centre; }

  Picks picks_of(const Covers& covers) const {
    Picks picks = fixed_;
    for (std::size_t need = 0; need < covers.size(); ++need) {
      for (const std::size_t bin : covers[need]) picks.push_back(location({need, bin}));
    }
    return picks;
  }

  // Too small to outweigh any real difference in length, so it only breaks ties.
  double stop_cost(Picks picks) const {
    std::ranges::sort(picks);
    return pricer_.tie() *
           static_cast<double>(std::unique(picks.begin(), picks.end()) - picks.begin());
  }

  Quantity missing(const Covers& covers, std::size_t need) const {
    Quantity left = needs_[need].quantity;
    for (const std::size_t bin : covers[need]) left -= needs_[need].bins[bin].available;
    return left;
  }

  // Some chosen bins: at random, or around a random one so that the tour can give up a stretch.
  std::vector<Choice> bins_to_drop(const Covers& covers) {
    std::vector<Choice> chosen;
    for (std::size_t need = 0; need < covers.size(); ++need) {
      for (const std::size_t bin : covers[need]) chosen.push_back({need, bin});
    }
    random_.shuffle(chosen);
    const Location& centre = warehouse_.location(location(chosen.front()));
    const auto shape = to_id<Ruin>(random_.below(ruin_shapes));
    if (shape == Ruin::whole_stretch) {
      // Before the centre (-1), after it (1), or the whole segment (0).
      const double side = static_cast<double>(random_.below(3)) - 1;
      std::erase_if(chosen, [&](Choice choice) {
        const Location& other = warehouse_.location(location(choice));
        return other.segment != centre.segment || side * (other.position - centre.position) < 0;
      });
      return chosen;
    }
    if (shape != Ruin::scattered) {
      std::ranges::stable_sort(chosen, {}, [&](Choice choice) {
        const Location& other = warehouse_.location(location(choice));
        return std::pair(shape == Ruin::along_aisle && other.segment != centre.segment,
                         distance(other.centre, centre.centre));
      });
    }
    chosen.resize(random_.between(1, std::min<std::size_t>(chosen.size(), most_dropped)));
    return chosen;
  }

  // Mostly it also plants a bin elsewhere, so that the tour can gain a stretch.
  void ruin(Covers& covers) {
    const std::vector<Choice> dropped = bins_to_drop(covers);
    for (const Choice choice : dropped) std::erase(covers[choice.need], choice.bin);
    tabu_ = dropped.front();
    if (random_.below(ruins_per_unplanted) == 0) return;
    const std::size_t need = dropped[random_.below(dropped.size())].need;
    const Cover open = open_bins(covers, need);
    covers[need].push_back(open[random_.below(open.size())]);
  }

  // The bins that could be added to a need's cover, and still let it end within its limit.
  Cover open_bins(const Covers& covers, std::size_t index) const {
    const Need& need = needs_[index];
    Cover open;
    for (std::size_t bin = 0; bin < need.bins.size(); ++bin) {
      if (std::ranges::count(covers[index], bin) == 0) open.push_back(bin);
    }
    assert(covers[index].size() < need.most_bins);
    // The next bin must give what the fullest of the bins that may follow it cannot.
    Quantity least = missing(covers, index);
    const std::size_t later = std::min(need.most_bins - covers[index].size() - 1, open.size());
    for (std::size_t i = 0; i < later && least > 0; ++i) least -= need.bins[open[i]].available;
    std::erase_if(open, [&](std::size_t bin) { return need.bins[bin].available < least; });
    if (open.size() > 1 && tabu_.need == index) std::erase(open, tabu_.bin);
    return open;
  }

  // Of many bins, keeps those that look nearest to the tour.
  void shortlist(Cover& open, std::size_t need, const Picks& picks) {
    if (open.size() <= bins_tried) return;
    std::vector<std::pair<double, std::size_t>> ranked;
    for (const std::size_t bin : open) {
      const Point at = where(location({need, bin}));
      double away = distance(at, warehouse_.node(warehouse_.start()));
      for (const LocationId pick : picks) away = std::min(away, distance(at, where(pick)));
      ranked.emplace_back(away * (least_distance_factor + random_.unit()), bin);
    }
    work_ += static_cast<double>(open.size() * picks.size()) / distances_per_work;
    std::ranges::partial_sort(ranked, ranked.begin() + bins_tried);
    open.resize(bins_tried);
    for (std::size_t i = 0; i < bins_tried; ++i) open[i] = ranked[i].second;
  }

  void price(std::size_t count, std::size_t picks) {
    lengths_.resize(count);
    pricer_.price({trials_.data(), count}, lengths_);
    const double each = work_of_a_tour + static_cast<double>(picks) / picks_per_work;
    work_ += work_of_a_run + static_cast<double>(count) * each;
  }

  double length_of(const Picks& picks) {
    trials_[0] = picks;
    price(1, picks.size());
    return lengths_[0];
  }

  // Adds the bin that lengthens the tour least for what it gives, and returns the new length.
  double add_bin(Covers& covers, std::size_t need, Picks& picks, double length) {
    Cover open = open_bins(covers, need);
    assert(!open.empty());  // The bins together hold more than the need.
    shortlist(open, need, picks);
    for (std::size_t i = 0; i < open.size(); ++i) {
      trials_[i] = picks;
      trials_[i].push_back(location({need, open[i]}));
    }
    price(open.size(), picks.size());
    const Quantity wanted = missing(covers, need);
    std::pair<double, std::size_t> best{HUGE_VAL, 0};
    for (std::size_t i = 0; i < open.size(); ++i) {
      const double stop = std::ranges::count(picks, trials_[i].back()) > 0 ? shared_stop : 1;
      const double added = std::max(lengths_[i] - length, 0.0) + stop * pricer_.tie();
      const double given = to_units(std::min(wanted, needs_[need].bins[open[i]].available));
      best = std::min(best, {added / given * (1 + detour_noise * random_.unit()), i});
    }
    covers[need].push_back(open[best.second]);
    picks.push_back(trials_[best.second].back());
    return lengths_[best.second];
  }

  bool drop_spare_bins(Covers& covers, std::size_t need) const {
    Quantity spare = -missing(covers, need);
    const auto is_spare = [&](std::size_t bin) {
      const Quantity available = needs_[need].bins[bin].available;
      if (available > spare) return false;
      spare -= available;
      return true;
    };
    return std::erase_if(covers[need], is_spare) > 0;
  }

  // Gives up, leaving needs open, once the tour is longer than `allowed`.
  double recreate(Covers& covers, double allowed) {
    Picks picks = picks_of(covers);
    double length = length_of(picks);
    std::vector<std::size_t> open;
    for (std::size_t need = 0; need < covers.size(); ++need) {
      if (missing(covers, need) > 0) open.push_back(need);
    }
    random_.shuffle(open);
    for (const std::size_t need : open) {
      while (missing(covers, need) > 0) length = add_bin(covers, need, picks, length);
      if (length > allowed) return length;
    }
    bool dropped = false;
    for (std::size_t need = 0; need < covers.size(); ++need)
      dropped = drop_spare_bins(covers, need) || dropped;
    if (dropped) length = length_of(picks = picks_of(covers));
    return length + stop_cost(std::move(picks));
  }

  const Warehouse& warehouse_;
  TourPricer& pricer_;
  const Picks& fixed_;
  const std::vector<Need>& needs_;
  Random random_;
  Choice tabu_{SIZE_MAX, 0};  // Just dropped, and not to come straight back.
  double work_ = 0;
  std::vector<Picks> trials_;
  std::vector<double> lengths_;
};

}  // namespace

Covers choose_bins(const Warehouse& warehouse, TourPricer& pricer, const Picks& fixed,
                   const std::vector<Need>& needs, double effort, Random random) {
  BinSearch search(warehouse, pricer, fixed, needs, random);
  const std::vector<Covers> choices = all_choices(needs);
  return choices.empty() ? search.anneal(effort) : search.best_of(choices);
}

}  // namespace leafroute

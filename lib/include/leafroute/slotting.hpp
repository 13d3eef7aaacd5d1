#pragma once

#include <cstddef>
#include <leafroute/error.hpp>
#include <optional>
#include <string>
#include <vector>

/// The requests and results of the operations that learn from a site's past orders.
namespace leafroute {

/// The walks that one way of working gives to some orders, and what the one found saves against it.
struct WalkComparison {
  std::string name;
  double mean_distance = 0;
  double saved_percent = 0;
  double ci95 = 0;  ///< Half the width of the 95% confidence interval of that, in points.
};

struct SlotRequest {
  std::optional<std::size_t> moves{};  ///< The most relocations.
  /// About how long it takes in all, and the result then varies from run to run. If it is empty,
  /// the length of the search follows from the number of SKUs.
  std::optional<double> seconds{};
  /// An order counts half for each so many days before the latest; 0 weighs all alike. If it is
  /// empty, it is half the span of the orders.
  std::optional<double> half_life{};
  std::vector<std::string> pins{};  ///< SKUs that stay where they are, or patterns with * and ?.

  /// Take the stored proposal in place of a search, if there is one, and if the settings above are
  /// the same as for that or are all empty.
  bool reuse = false;
  bool apply = false;                    ///< Move the stock. It implies `reuse`.
  std::optional<std::size_t> through{};  ///< Apply only the steps up to this one.
};

/// All that a bin holds of a SKU goes to another bin.
struct SlotMove {
  std::size_t step = 0;  ///< From 1. The moves of a step, such as a swap, belong together.
  std::string sku;
  std::string from_location;
  std::string to_location;
  /// An equal share of what its step saves on all orders searched, after the steps before it.
  double saving = 0;
  std::optional<double> quantity{};
  std::string name{};
};

struct SlotResult {
  std::vector<SlotMove> moves{};
  std::size_t orders = 0;
  std::size_t held_out = 0;  ///< The latest orders, which judge a search that has not seen them.
  /// On those: "present", "fastest-nearest" and "proposed". Empty if there are too few orders.
  std::vector<WalkComparison> walks{};
  std::size_t applied = 0;  ///< How many of the steps have been applied.
  bool reused = false;
  Warnings warnings{};
};

struct SequenceRequest {
  std::optional<double> seconds{};  ///< As in SlotRequest.
};

struct SequenceResult {
  std::vector<std::string> bins{};  ///< All codes, in the sequence.
  std::size_t held_out = 0;         ///< As in SlotResult.
  /// "by-code", "fixed-sequence" and "optimal": on those orders, or on all if there are none.
  std::vector<WalkComparison> walks{};
  /// The share that it keeps of what optimal saves against by-code; empty if that is nothing.
  std::optional<double> kept_percent{};
  Warnings warnings{};
};

}  // namespace leafroute

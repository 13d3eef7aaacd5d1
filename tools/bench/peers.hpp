#pragma once

#include <optional>

#include "bench/bench.hpp"

namespace leafroute::bench {

/// Another solver against leafroute on the same orders.
struct PeerResult {
  double micros = 0;  ///< The median an order, less the cost of starting the program.
  double our_micros = 0;
  int ours_longer = 0;
  int ours_shorter = 0;
  double mean_gap_percent = 0;  ///< Of our length over theirs.
};

/// Runs the peer that `option` ("--lkh" or "--concorde") names on the first orders, if it is given.
/// The two take turns, so that both meet the machine in the same state. A peer gets the distance
/// matrix ready made, and its tour is measured without rounding.
std::optional<PeerResult> run_peer(const cli::Arguments& arguments, const std::string& option,
                                   const Warehouse& warehouse, Router& router,
                                   const std::vector<Picks>& orders,
                                   std::span<const Classes> classes = {});

/// The headings and cells that show a result beside our own time.
std::vector<std::string> peer_columns();
Values peer_cells(const std::string& option, const PeerResult& peer);

}  // namespace leafroute::bench

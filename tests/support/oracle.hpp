#pragma once

#include <leafroute/route.hpp>
#include <leafroute/warehouse.hpp>
#include <string>

/// Slow and plain answers, which share no code with the library's.
namespace leafroute::test {

/// Held-Karp over Dijkstra distances, from the I/O point to the end point. For up to 15 picks.
double shortest_tour(const Warehouse& warehouse, Picks picks, Classes classes = {});

/// What is wrong with a route; empty if its walk starts and ends where it must, is continuous,
/// heeds directions, closures and classes, stops once at every pick, and is as long as its distance
/// and its legs say.
std::string fault_in(const Warehouse& warehouse, const Picks& picks, const Route& route,
                     const Classes& classes = {});

}  // namespace leafroute::test

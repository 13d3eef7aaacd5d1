// Builds a warehouse and routes one order, with no database.
#include <iostream>
#include <leafroute/error.hpp>
#include <leafroute/layout.hpp>
#include <leafroute/router.hpp>

int main() try {
  const leafroute::Warehouse warehouse =
      leafroute::make_warehouse({.name = "rectangular", .rectangular = {.aisles = 4, .bays = 10}});
  leafroute::Router router(warehouse);
  const leafroute::Route route =
      router.route({warehouse.at("A-19-01"), warehouse.at("D-02-01"), warehouse.at("B-14-01")});

  for (const leafroute::Stop& stop : route.stops) {
    std::cout << warehouse.location(stop.location).code << '\n';
  }
  std::cout << "distance " << route.distance << '\n';
} catch (const leafroute::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}

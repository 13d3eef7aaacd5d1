#include "bench/bench.hpp"
#include "cli/output.hpp"

int main(int argc, char** argv) {
  using namespace leafroute::bench;
  using namespace leafroute::cli;
  const Options peers = {{"--lkh", "PATH", "The LKH 3 program, to compare with"},
                         {"--concorde", "PATH", "The Concorde program, to compare with"},
                         {"--peer-orders", "N", "Orders of each size that a peer solves", "30"}};
  const Options earlier = {
      {"--peer", "PATH", "An earlier leafroute, with its leafroute-bench beside it"}};
  const Options centre = {{"--orders", "N", "Orders", "5000"},
                          {"--generator", "PATH",
                           "A Python script that, given a database and a number of orders, writes "
                           "inventory.csv and orders.csv"}};
  const Options folder = {
      {"FOLDER", "", "With the published values and instances/", "", Option::Times::required}};
  const Options retail = {
      {"FOLDER", "", "With history.csv and next-month.csv", "", Option::Times::required}};
  return run_program(
      "leafroute-bench", "Measures leafroute; docs/performance.md gives the method",
      {{"engine", "The exact engine on the reference warehouse", "",
        "leafroute-bench engine --lkh ./LKH", peers, bench_engine},
       {"floors", "Every layout, and rectangular floors up to 11 cross aisles", "",
        "leafroute-bench floors --concorde ./concorde", peers, bench_floors},
       {"directed", "One-way aisles and classes", "", "leafroute-bench directed --lkh ./LKH",
        Options{peers[0], peers[2]} + format_options(), bench_directed},
       {"storage",
        "import and route against the sqlite3 shell",
        "",
        "leafroute-bench storage",
        {{"--orders", "N", "Orders of 20 lines; ten times as many are run too", "100000"}},
        bench_storage},
       {"paper", "composite, validate and study", "", "leafroute-bench paper", {}, bench_paper},
       {"routing", "The public plain and scattered-storage instances", "",
        "leafroute-bench routing data/routing",
        folder + earlier + Options{{"--seed", "S", "Of the search among bins", "1"}},
        bench_routing_instances},
       {"batching", "The public batching instances", "", "leafroute-bench batching data/batching",
        folder + Options{{"--seconds", "T", "For each instance", "2"},
                         {"--end-distance", "X",
                          "From a cross aisle to the first cell, in place of the files' own"}},
        bench_batching_instances},
       {"centre", "Stock in several bins, on a large floor", "",
        "leafroute-bench centre --peer old/bin/leafroute",
        centre + earlier + Options{{"--cross-aisles", "LIST", "The floors", "2,4,5,6,8"}},
        bench_centre},
       {"deadlines", "The public instances with pickers and due times", "",
        "leafroute-bench deadlines data/deadlines",
        folder + Options{{"--seconds", "T", "For each large instance", "10"},
                         {"--small-seconds", "T", "For each small one", "0.5"}},
        bench_deadlines},
       {"shift", "Pickers and due times in the distribution centre", "", "leafroute-bench shift",
        centre + Options{{"--pickers", "N", "Pickers", "20"},
                         {"--seconds", "T", "For each plan (default: as batch has it)"}},
        bench_shift},
       {"slotting", "slot on a retailer's orders", "", "leafroute-bench slotting data/retail",
        retail + Options{{"--moves", "LIST", "Limits on the moves, or all", "all,200"},
                         {"--seconds", "T", "With no limit", "60"},
                         {"--limited-seconds", "T", "With one", "15"}},
        bench_slotting},
       {"large-slotting", "slot in the distribution centre", "",
        "leafroute-bench large-slotting --orders 100000", centre, bench_large_slotting},
       {"sequence", "sequence on a retailer's orders", "", "leafroute-bench sequence data/retail",
        retail + Options{{"--bins", "FILE", "Bin codes that make a further floor"}},
        bench_sequence},
       {"python",
        "Routing from Python, against C++ and against PyVRP and OR-Tools if it has them",
        "",
        "leafroute-bench python --python /opt/peers/bin/python",
        {{"--python", "PATH", "The Python, of the version that the package is built for",
          "/usr/bin/python3"},
         peers[2]},
        bench_python},
       {"history",
        "A day's work beside many finished orders",
        "",
        "leafroute-bench history",
        {{"--orders", "N", "Finished orders", "1000000"}},
        bench_history},
       {"carts", "batch on 10,000 small orders", "", "leafroute-bench carts", {}, bench_carts}},
      argc, argv);
}

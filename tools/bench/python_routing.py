"""Times routing from Python, and other solvers if they are installed. `leafroute-bench` runs it.

It reads the leaf's orders from a file with one to a line, and prints a name, the microseconds for
an order, and how many orders leafroute walks longer and shorter, for each way.
"""

import importlib.util
import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path

import leafroute

Matrix = list[list[int]]
SCALE = 10_000  # The solvers take whole numbers.
RUNS = 9
# The iterations of PyVRP after its last gain. Fewer miss the shortest tour more often.
PATIENCE = 50


def median_seconds(work: Callable[[], object], runs: int) -> float:
    seconds = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds)


def pyvrp_solver(matrix: Matrix) -> Callable[[], float]:
    import pyvrp
    import pyvrp.stop

    model = pyvrp.Model()
    places = [model.add_location(0, 0) for _ in matrix]
    model.add_depot(places[0])
    for place in places[1:]:
        model.add_client(place)
    model.add_vehicle_type(1)
    for start, row in zip(places, matrix):
        for end, length in zip(places, row):
            model.add_edge(start, end, length)
    data = model.data()
    return lambda: float(
        pyvrp.solve(data, pyvrp.stop.NoImprovement(PATIENCE), collect_stats=False).cost()
    )


def ortools_solver(matrix: Matrix) -> Callable[[], float]:
    from ortools.constraint_solver import pywrapcp

    def solve() -> float:
        manager = pywrapcp.RoutingIndexManager(len(matrix), 1, 0)
        model = pywrapcp.RoutingModel(manager)
        model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(matrix))
        return float(model.Solve().ObjectiveValue())

    return solve


def main(path: str, peer_orders: int) -> None:
    orders = [line.split() for line in Path(path).read_text().splitlines()]
    floor = leafroute.make_warehouse()
    router = leafroute.Router(floor)
    ours: dict[str, Callable[[], object]] = {
        "distances": lambda: router.distances(orders),
        "route_many": lambda: [route.distance for route in router.route_many(orders)],
    }
    for name, work in ours.items():
        print(f"Python {name},{1e6 * median_seconds(work, RUNS) / len(orders)},0,0")

    for name, make in {"pyvrp": pyvrp_solver, "ortools": ortools_solver}.items():
        if importlib.util.find_spec(name) is None:
            continue
        seconds, longer, shorter = 0.0, 0, 0
        for order in orders[:peer_orders]:
            solve = make(
                [[round(SCALE * leg) for leg in row] for row in floor.distance_matrix(order)]
            )
            start = time.perf_counter()
            length = solve()
            seconds += time.perf_counter() - start
            excess = SCALE * router.route(order).distance - length
            longer += excess > len(order)
            shorter += excess < -len(order)
        print(f"{name},{1e6 * seconds / peer_orders},{longer},{shorter}")


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))

"""Any argument gives a result or an exception of the expected kinds. A crash ends the run."""

import inspect
import itertools
import sqlite3

import pytest

import leafroute

ODD = [None, -1, 0, 2**31, 2**70, float("nan"), float("inf"), -1e300, "", "\0", "\ud800", b"\xff",
       [], [None], [[]], [2**40], {"a": None}, (1, "x"), object()]
REFUSALS = (leafroute.Error, TypeError, ValueError, AttributeError, OverflowError)
pytestmark = pytest.mark.filterwarnings("ignore::leafroute.LeafrouteWarning")


def refusals_of(function, usual):
    refused = 0
    for name, parameter in inspect.signature(function).parameters.items():
        for value in ODD if parameter.kind != parameter.VAR_KEYWORD else ():
            # These are sound, and only long.
            if name == "seconds" and value in (None, 2**31):
                continue
            try:
                function(**usual | {name: value})
            except REFUSALS:
                refused += 1
    return refused


@pytest.mark.parametrize("usual", [
    {"half_length": 10, "depth": 10},
    {"layout": "rectangular", "aisles": 2, "bays": 2},
    {"layout": "custom", "io": (0, 0), "lines": [leafroute.AisleLine((0, 0), (0, 9))]}])
def test_layouts(usual):
    assert refusals_of(leafroute.make_warehouse, usual) > 100


def test_routers_and_warehouses():
    floor = leafroute.make_warehouse("rectangular", aisles=2, bays=2)
    router = leafroute.Router(floor)
    assert refusals_of(leafroute.Router, {"warehouse": floor, "strategy": "composite"}) > 100
    assert refusals_of(router.route, {"locations": floor.codes}) > 20
    for method, value in itertools.product(
            [router.route_many, router.distances, floor.with_bins, floor.distance_matrix,
             lambda own: floor.with_bins([leafroute.Bin("a", own, own, own)]),
             lambda own: leafroute.Warehouse._repr_svg_(own)], [None, 7, [None], [[7]]]):
        with pytest.raises(REFUSALS):
            method(value)
    with pytest.raises(TypeError):
        leafroute.Route.__new__(leafroute.Route)


@pytest.mark.parametrize("name, usual", [
    ("import_file", {"kind": "orders", "source": [{"order": 3, "sku": "CUP"}]}),
    ("generate", {"orders": 1, "least_picks": 1}), ("mark", {"bins": "B-*", "pickable": True}),
    ("set", {}), ("allocate", {}), ("route", {}), ("batch", {"capacity": 3}),
    ("slot", {"seconds": 0.001}), ("sequence", {"seconds": 0.001}), ("release", {}),
    ("confirm", {}), ("cancel", {}), ("purge", {}), ("trips", {}), ("pick_sheets", {}),
    ("draw", {}), ("report", {}), ("query", {})])
def test_operations(site, name, usual):
    assert refusals_of(getattr(site, name), usual) > 5
    assert site.query("PRAGMA integrity_check").rows == [("ok",)]


def test_sql_functions(site):
    connection = sqlite3.connect("w.db")
    connection.enable_load_extension(True)
    connection.load_extension(leafroute.extension_path())
    calls = ["leafroute_distance(?1)", "leafroute_leg(?1, 'A-01-01')", "* FROM leafroute_route(?1)"]
    values = [-1, 1e300, "", "\0", b"\xff\0", "[", "{}", "[[]]", "[1.5]", "[" * 10**5, "%s" * 10**5]
    for call, value in itertools.product(calls, values):
        with pytest.raises(sqlite3.OperationalError):
            connection.execute(f"SELECT {call}", [value]).fetchall()

import itertools
import json
import random
import sqlite3
import threading
from xml.etree import ElementTree

import pytest
from conftest import command

import leafroute


def test_every_front_end_gives_the_same_distances_for_the_papers_orders():
    database = leafroute.Database.create("w.db")
    lines = database.query("SELECT picks, location FROM paper_orders")
    database.import_file("orders", [{"order": str(size), "location": code} for size, code in lines])
    orders = [[code for own, code in lines if own == size] for size in (10, 20, 30, 40)]
    assert [len(order) for order in orders] == [10, 20, 30, 40]

    assert command("route", "w.db").returncode == 0
    stored = [row[0] for row in database.query("SELECT distance FROM order_results ORDER BY stops")]
    router = leafroute.Router(leafroute.make_warehouse())
    assert router.distances(orders) == stored
    assert [route.distance for route in router.route_many(orders)] == stored
    assert [router.route(order).distance for order in orders] == stored

    what_if = "SELECT leafroute_distance(location) FROM allocations GROUP BY order_ref"
    assert [row[0] for row in database.query(what_if)] == stored
    printed = json.loads(command("query", "w.db", what_if, "--json").stdout)
    assert [value for row in printed for value in row.values()] == stored
    connection = sqlite3.connect("w.db")
    connection.enable_load_extension(True)
    connection.load_extension(leafroute.extension_path())
    assert [row[0] for row in connection.execute(what_if)] == stored


def test_a_route_is_the_best_of_all_sequences_of_the_matrix():
    floor = leafroute.make_warehouse("rectangular", aisles=4, bays=6, one_way=True)
    codes = random.Random(1).sample(floor.codes, 5)
    legs = floor.distance_matrix(codes)
    best = min(sum(legs[a][b] for a, b in zip((0, *stops), (*stops, 0)))
               for stops in itertools.permutations(range(1, 6)))
    route = leafroute.Router(floor).route(codes)
    assert route.distance == pytest.approx(best)
    assert route.proven_optimal
    assert sorted(stop.location for stop in route.stops) == sorted(codes)
    assert route.walk[0] == route.walk[-1] == floor.io


def test_a_custom_floor_takes_its_own_bins_and_draws_them_as_text():
    floor = leafroute.make_warehouse(
        "custom", io=(0, 0), lines=[leafroute.AisleLine((0, 0), (0, 10))]
    ).with_bins([leafroute.Bin("<é>", (1, 7), level=2), leafroute.Bin("near", (1, 2))])
    assert floor.bins[0] == leafroute.Bin("<é>", (1, 7), 0, 2, "")
    route = leafroute.Router(floor).route(["<e\u0301>", "near"], classes=[1, 2])
    assert [(stop.location, stop.leg_distance) for stop in route.stops] == [("<é>", 7), ("near", 5)]
    for drawn in (floor, route):
        assert ElementTree.fromstring(drawn._repr_svg_()).tag.endswith("svg")
    by_list = leafroute.Router(floor, "fixed-sequence", sequence=["near", "<é>"])
    assert by_list.route(floor.codes).stops[0].location == "near"


def test_a_keyword_that_the_layout_would_ignore_is_refused():
    with pytest.raises(leafroute.Error, match="aisles has no meaning for the leaf layout"):
        leafroute.make_warehouse(aisles=5)


def test_threads_may_share_a_router():
    floor = leafroute.make_warehouse()
    router = leafroute.Router(floor)
    draw, codes = random.Random(1), floor.codes
    orders = [draw.sample(codes, 12) for _ in range(3000)]
    found = []
    threads = [threading.Thread(target=lambda: found.append(router.distances(orders)))
               for _ in range(3)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert found == [router.distances(orders)] * 3

import os
import subprocess
from pathlib import Path

import pytest

import leafroute

SOURCE = Path(__file__).parents[2]
STOCK = [{"sku": "CUP", "location": "A-19-01", "quantity": 5},
         {"sku": "MUG", "location": "D-03-01", "quantity": 5}]
ORDERS = [{"order": "1", "sku": "CUP"}, {"order": "1", "sku": "MUG"}, {"order": "2", "sku": "MUG"}]


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def site():
    with leafroute.Database.create("w.db", "rectangular", aisles=4, bays=10) as database:
        database.import_file("inventory", STOCK)
        database.import_file("orders", ORDERS)
        yield database


def command(*words):
    return subprocess.run([os.environ.get("LEAFROUTE", "leafroute"), *words],
                          capture_output=True, text=True)

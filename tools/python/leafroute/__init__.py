"""Shortest order-picking routes on any warehouse floor plan.

>>> import leafroute
>>> router = leafroute.Router(leafroute.make_warehouse())
>>> len(router.route(["5-8-1-29", "2-6-0-75"]).stops)
2
"""

from pathlib import Path

from . import _core, results
from ._core import Route, Warehouse, layout_names, strategy_names, strategy_obstacle
from .database import Database
from .errors import Error, LeafrouteWarning
from .layouts import AisleLine, Bin, make_warehouse
from .results import Table
from .router import Router

__version__ = _core.version
__all__ = [
    "AisleLine",
    "Bin",
    "Database",
    "Error",
    "LeafrouteWarning",
    "Route",
    "Router",
    "Table",
    "Warehouse",
    "extension_path",
    "layout_names",
    "make_warehouse",
    "results",
    "strategy_names",
    "strategy_obstacle",
]


def extension_path() -> str:
    """The SQLite extension, for `sqlite3.Connection.load_extension`."""
    return str(Path(_core.__file__).parent / "sqlite" / "leafroute.so")

"""Floor plans. All lengths share one unit."""

from collections import abc
from dataclasses import dataclass

from . import _core

__all__ = ["AisleLine", "Bin", "make_warehouse"]

Point = tuple[float, float]


@dataclass(frozen=True)
class AisleLine:
    """The centre line of an aisle in a custom layout. Between two floors it is a stair or lift."""

    start: Point
    end: Point
    kind: str | None = None  # "pick", or "cross" for one with no bins.
    one_way: bool | None = None
    from_floor: int | None = None
    to_floor: int | None = None
    length: float | None = None  # What it counts as, if not its drawn length.

    def __post_init__(self) -> None:
        if self.start is None or self.end is None:
            raise TypeError("an aisle line needs a start and an end")


@dataclass(frozen=True)
class Bin:
    """A bin, which is served from the nearest point of a picking aisle."""

    code: str
    centre: Point
    floor: int | None = None
    level: int | None = None
    zone: str | None = None

    def __post_init__(self) -> None:
        if self.code is None or self.centre is None:
            raise TypeError("a bin needs a code and a centre")


def make_warehouse(
    layout: str | None = None,
    *,
    half_length: float | None = None,
    depth: float | None = None,
    aisle_width: float | None = None,
    shelf_width: float | None = None,
    end: Point | None = None,
    aisle_angle: float | None = None,
    diagonal_angle: float | None = None,
    upper_aisle_angle: float | None = None,
    aisles: int | None = None,
    cross_aisles: int | None = None,
    bays: int | None = None,
    levels: int | None = None,
    bay_width: float | None = None,
    cross_aisle_width: float | None = None,
    io_aisle: int | None = None,
    code_pattern: str | None = None,
    one_way: bool | None = None,
    io: Point | None = None,
    lines: abc.Iterable[AisleLine] | None = None,
    tolerance: float | None = None,
) -> _core.Warehouse:
    """A warehouse of one of `layout_names()`; with no arguments, the leaf of the paper.

    The keywords are the options of `leafroute init`. The custom layout needs `lines` and `io`, and
    gets its bins from `Warehouse.with_bins`. One that the layout would ignore raises Error.
    """
    return _core.make_warehouse(locals())

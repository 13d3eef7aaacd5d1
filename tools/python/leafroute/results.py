"""What operations give. The C++ headers have the same names, and say more about each member.

`pandas.DataFrame` takes a list of any of these as it is.
"""

import html
import importlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ._core import Route, Warehouse

Value = None | int | float | str
_ROWS_SHOWN = 50


@dataclass(frozen=True)
class Table:
    """Rows as SQL gives them."""

    columns: list[str]
    rows: list[tuple[Value, ...]]

    def __iter__(self) -> Iterator[tuple[Value, ...]]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def to_pandas(self) -> Any:
        """The same as a DataFrame."""
        return importlib.import_module("pandas").DataFrame(self.rows, columns=self.columns)

    def _repr_html_(self) -> str:
        def row(tag: str, cells: tuple[Value, ...]) -> str:
            texts = (html.escape("" if cell is None else str(cell)) for cell in cells)
            return "<tr>" + "".join(f"<{tag}>{text}</{tag}>" for text in texts) + "</tr>"

        body = "".join(row("td", cells) for cells in self.rows[:_ROWS_SHOWN])
        return f"<table>{row('th', tuple(self.columns))}{body}</table><p>{len(self)} rows</p>"


class Svg(str):
    """The text of a picture, which a notebook shows."""

    def _repr_svg_(self) -> str:
        return str(self)


@dataclass(frozen=True)
class Stop:
    """A bin on a route, with the walk to it from the stop before."""

    step: int
    location: str
    leg_distance: float


@dataclass(frozen=True)
class Setting:
    """A keyword that may mend something, and a value to try if one is known."""

    name: str
    value: str


@dataclass(frozen=True)
class Dimensions:
    """The nominal size of a floor."""

    half_length: float
    depth: float
    aisle_width: float
    shelf_width: float


@dataclass(frozen=True)
class FileReading:
    """How a table was read."""

    file: str
    format: str
    system: str
    header_row: int
    columns: dict[str, str]
    other_columns: list[str]
    note: str | None
    profile: str


@dataclass(frozen=True)
class RowCounts:
    """What became of a table's rows."""

    taken: int
    rejected: int
    passed_over: dict[str, int]


@dataclass(frozen=True)
class Assumption:
    """What a floor takes for granted."""

    text: str
    setting: Setting


@dataclass(frozen=True)
class CreateResult:
    """A new database's floor."""

    warehouse: Warehouse
    reading: FileReading
    rows: RowCounts
    warnings: list[str]
    assumptions: list[Assumption]


@dataclass(frozen=True)
class ImportResult:
    """What an import has stored."""

    reading: FileReading
    rows: RowCounts
    imported: int
    locations: int
    unchanged: int
    done: int
    cancelled: int
    unlimited: bool
    warnings: list[str]
    new_bins: int


@dataclass(frozen=True)
class GenerateResult:
    """The references of the new orders."""

    first_order: str
    last_order: str
    warnings: list[str]


@dataclass(frozen=True)
class MarkResult:
    """The bins that matched."""

    bins: int
    warnings: list[str]
    stretches: int
    cut_off: int


@dataclass(frozen=True)
class ShortSku:
    """What all orders together lack of one SKU."""

    sku: str
    quantity: float
    orders: int
    first_order: str
    reasons: str


@dataclass(frozen=True)
class AllocateResult:
    """The orders that got their bins."""

    orders: int
    short_orders: int
    shortages: list[ShortSku]
    warnings: list[str]


@dataclass(frozen=True)
class Saving:
    """What the best way of working saves against another."""

    distance: float
    percent: float


@dataclass(frozen=True)
class StrategyTotal:
    """The stored routes of one strategy."""

    strategy: str
    orders: int
    proven: int
    distance: float
    saved_by_optimal: Saving | None
    seconds: float


@dataclass(frozen=True)
class OrderResult:
    """One order's route by one strategy."""

    order: str
    strategy: str
    stops: int
    distance: float
    proven_optimal: bool
    lower_bound: float | None
    seconds: float
    bins_proven: bool


@dataclass(frozen=True)
class RouteResult:
    """The totals, and the routes of the orders that were named."""

    orders: int
    short_orders: int
    totals: list[StrategyTotal]
    routes: list[OrderResult]
    warnings: list[str]
    class_cost: Saving | None


@dataclass(frozen=True)
class Timing:
    """How long picking takes."""

    speed: float
    trip_seconds: float
    line_seconds: float
    level_seconds: float


@dataclass(frozen=True)
class SetResult:
    """The times as they now are."""

    timing: Timing
    warnings: list[str]


@dataclass(frozen=True)
class BatchTotal:
    """The walk that one way of filling carts takes in all."""

    method: str
    trips: int
    distance: float
    saved_by_batching: Saving | None
    seconds: float


@dataclass(frozen=True)
class BatchSummary:
    """One cart's trip. Its picker is 0 if it has none."""

    batch: int
    orders: int
    load: float
    weight: float | None
    stops: int
    distance: float
    seconds: float
    picker: int
    start_seconds: float


@dataclass(frozen=True)
class LateOrder:
    """An order whose cart is back after it is due."""

    order: str
    due: str
    seconds_late: float


@dataclass(frozen=True)
class BatchResult:
    """The new carts."""

    orders: int
    short_orders: int
    batches: list[BatchSummary]
    totals: list[BatchTotal]
    warnings: list[str]
    proven: bool
    saved_by_cart_bins: float
    class_cost: Saving | None
    late: list[LateOrder]
    hopeless_orders: int
    pickers_enough: int | None


@dataclass(frozen=True)
class StatusResult:
    """How many orders have changed their status."""

    changed: int
    unchanged: int
    reopened: int
    batches: list[int]
    rows: RowCounts
    warnings: list[str]


@dataclass(frozen=True)
class PurgeResult:
    """How many orders were removed."""

    orders: int
    warnings: list[str]


@dataclass(frozen=True)
class WalkComparison:
    """The walks of one way of working, and what the one found saves against it."""

    name: str
    mean_distance: float
    saved_percent: float
    ci95: float


@dataclass(frozen=True)
class SlotMove:
    """All that a bin holds of a SKU goes to another. The moves of a step belong together."""

    step: int
    sku: str
    from_location: str
    to_location: str
    saving: float
    quantity: float | None
    name: str


@dataclass(frozen=True)
class SlotResult:
    """The moves, and how they fare on the latest orders, which were held out."""

    moves: list[SlotMove]
    orders: int
    held_out: int
    walks: list[WalkComparison]
    applied: int
    reused: bool
    warnings: list[str]


@dataclass(frozen=True)
class SequenceResult:
    """All bins' codes in sequence, and how that fares."""

    bins: list[str]
    held_out: int
    walks: list[WalkComparison]
    kept_percent: float | None
    warnings: list[str]


@dataclass(frozen=True)
class Info:
    """What a database holds."""

    layout: str
    dimensions: Dimensions
    junctions: int
    segments: int
    locations: int
    not_pickable: int
    skus: int
    inventory_rows: int
    orders: int
    order_lines: int
    allocation_rule: str
    allocated_orders: int
    short_orders: int
    routed_orders: int
    strategies: str
    batches: int
    rejected_rows: int
    format: int
    open_orders: int
    released_orders: int
    applicable_strategies: list[str]
    engine: str


@dataclass(frozen=True)
class TripItem:
    """A row of a pick list: something to take, or something that is short."""

    step: int
    location: str
    sku: str
    lot: str
    quantity: float
    tote: int
    name: str
    reason: str


@dataclass(frozen=True)
class Trip:
    """One walk as a picker gets it. Its batch is 0 for a single order."""

    batch: int
    orders: list[str]
    strategy: str
    route: Route
    picks: list[TripItem]
    shortages: list[TripItem]
    has_names: bool
    seconds: float
    picker: int
    starts: str


@dataclass(frozen=True)
class ValidateResult:
    """The paper's equations against the graph."""

    pairs: int
    tolerance: float
    failures: int
    equations: Table
    side_by_side: Table
    areas: Table
    warnings: list[str]


@dataclass(frozen=True)
class StorageLossResult:
    """All stored cases."""

    cases: Table
    warnings: list[str]


@dataclass(frozen=True)
class CurvePoint:
    """A strategy's mean walk at one order size."""

    picks: int
    strategy: str
    orders: int
    mean: float
    ci95: float


@dataclass(frozen=True)
class StudyResult:
    """The paper's tables and figures."""

    single_orders: Table
    convergence: Table
    ten_orders: Table
    savings: Table
    curve: list[CurvePoint]
    crossover: int | None
    warnings: list[str]


@dataclass(frozen=True)
class LayoutCurves:
    """One layout under one storage policy."""

    layout: str
    policy: str
    locations: int
    points: list[CurvePoint]


@dataclass(frozen=True)
class CompareResult:
    """The layouts' curves, and the shortest at each order size."""

    floor: Dimensions
    picks: list[int]
    strategies: list[str]
    curves: list[LayoutCurves]
    winners: Table
    warnings: list[str]

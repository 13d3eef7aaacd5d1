"""One warehouse's file, with a method for each thing that the program can do to it."""

import os
import warnings
from collections import abc
from typing import Any, TypeVar

from . import _core, results
from .errors import LeafrouteWarning, with_remedy
from .sources import Source, table_file

__all__ = ["Database"]

Progress = abc.Callable[[str, int, int], object]
Filters = abc.Mapping[str, str | abc.Iterable[str]]
Path = str | os.PathLike[str]
_Result = TypeVar("_Result")

_READING = (
    "sheet",
    "encoding",
    "columns",
    "where",
    "where_not",
    "ignore",
    "decimal_point",
    "day_first",
    "fill_down",
    "profile",
    "strict",
)


def _take_reading(arguments: dict[str, Any]) -> dict[str, Any]:
    return {name: arguments.pop(name) for name in _READING if name in arguments}


class Database:
    """Each call is one transaction: it stores all of its work or, when it raises, none.

    Keywords are the options of the command of the same name, and None is its default. Calls
    release the GIL, and `progress` is told the stage and how much of its total is done. Ctrl-C
    changes nothing, except that `batch`, `slot` and `sequence` store the best that they have found.
    A Database serves one call at a time; any number may have the same file open.
    """

    created: results.CreateResult | None = None  # How `create` has read its file.

    def __init__(self, path: Path, *, wait_seconds: float | None = None) -> None:
        """Opens a file that exists. `wait_seconds` is how long a change waits for a writer."""
        self._native = _core.make_database(os.fsencode(path), wait_seconds)
        self._call(object, "open", {})

    @classmethod
    def create(
        cls,
        path: Path,
        layout: str | None = None,
        *,
        bins: Source | None = None,
        segments: Source | None = None,
        map: Path | None = None,
        alternating_sides: bool | None = None,
        cell: float | None = None,
        **options: Any,
    ) -> "Database":
        """Makes a new file, and never replaces one.

        The floor is a built-in layout, or comes from the codes in a table of `bins`, a table of
        `segments`, or a `map` in a spreadsheet. `options` are the keywords of `make_warehouse`,
        and those of `import_file` for reading a table. What it assumes comes as a warning.
        """
        files = {"bins": bins, "segments": segments, "map": map}
        given = {name: source for name, source in files.items() if source is not None}
        reading = _take_reading(options) if given else {}
        if layout is None and given:
            layout = {"bins": "rectangular", "segments": "custom"}.get(next(iter(given)))
        database = cls.__new__(cls)
        database._native = _core.make_database(os.fsencode(path), None)
        options.update(layout=layout, alternating_sides=alternating_sides, cell=cell)
        options.update({name: table_file(source, reading) for name, source in given.items()})
        database.created = database._call(results.CreateResult, "create", options)
        if database.created.assumptions:
            assumed = "; ".join(one.text for one in database.created.assumptions)
            warnings.warn(f"compare with your floor: {assumed}", LeafrouteWarning, stacklevel=2)
        return database

    def _call(self, kind: type[_Result], name: str, arguments: abc.Mapping[str, Any]) -> _Result:
        keywords = {key: value for key, value in arguments.items() if key != "self"}
        noted: list[tuple[str, list[results.Setting]]] = []
        try:
            result = self._native.call(name, keywords, keywords.pop("progress", None), noted)
        finally:
            for message, suggestions in noted:
                warnings.warn(with_remedy(message, suggestions), LeafrouteWarning, stacklevel=3)
        assert isinstance(result, kind)
        return result

    def close(self) -> None:
        """Closes the file now. Later calls raise Error."""
        self._call(object, "close", {})

    def __enter__(self) -> "Database":
        return self

    def __exit__(self, *details: object) -> None:
        self.close()

    def import_file(
        self,
        kind: str,
        source: Source,
        *,
        skip_bad_rows: bool | None = None,
        dry_run: bool | None = None,
        replace: bool | None = None,
        reopen: bool | None = None,
        sold_out: bool | None = None,
        max_distance: float | None = None,
        sheet: str | None = None,
        encoding: str | None = None,
        columns: abc.Mapping[str, str] | None = None,
        where: Filters | None = None,
        where_not: Filters | None = None,
        ignore: abc.Iterable[str] | None = None,
        decimal_point: bool | None = None,
        day_first: bool | None = None,
        fill_down: bool | None = None,
        profile: Path | None = None,
        strict: bool | None = None,
        progress: Progress | None = None,
    ) -> results.ImportResult:
        """Reads "locations", "inventory", "orders" or "history".

        The source is a path, a DataFrame or a list of dicts, whose first record is row 2 in
        messages. `columns` gives a field's header, and `where` the values to keep under a header.
        """
        arguments = dict(locals())
        arguments["file"] = table_file(arguments.pop("source"), _take_reading(arguments))
        return self._call(results.ImportResult, "import_file", arguments)

    def generate(
        self,
        orders: int,
        least_picks: int,
        most_picks: int | None = None,
        *,
        storage: str | None = None,
        prefix: str | None = None,
        seed: int | None = None,
        progress: Progress | None = None,
    ) -> results.GenerateResult:
        """Adds random orders, which name bins. `storage` is "random" or "abc"."""
        most_picks = least_picks if most_picks is None else most_picks
        return self._call(results.GenerateResult, "generate", locals())

    def mark(
        self, bins: abc.Iterable[str], *, pickable: bool | None = None, closed: bool | None = None
    ) -> results.MarkResult:
        """Marks bins, or patterns with * and ?, as pickable or not, or closes their aisles."""
        if (pickable is None) == (closed is None):
            raise TypeError("give either pickable or closed")
        return self._call(results.MarkResult, "mark", locals())

    def set(
        self,
        *,
        speed: float | None = None,
        trip_seconds: float | None = None,
        line_seconds: float | None = None,
        level_seconds: float | None = None,
    ) -> results.SetResult:
        """Stores how long picking takes. With nothing given, it only reads that."""
        return self._call(results.SetResult, "set", locals())

    def allocate(
        self,
        rule: str | None = None,
        *,
        as_of: str | None = None,
        effort: float | None = None,
        by_class: bool | None = None,
        seed: int | None = None,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> results.AllocateResult:
        """Chooses every open order's bins afresh, by a rule such as "fefo"."""
        return self._call(results.AllocateResult, "allocate", locals())

    def route(
        self,
        strategies: abc.Iterable[str] | None = None,
        *,
        orders: abc.Iterable[str] | None = None,
        as_of: str | None = None,
        effort: float | None = None,
        by_class: bool | None = None,
        vector_lanes: bool | None = None,
        step_budget: int | None = None,
        nests: int | None = None,
        abandon_rate: float | None = None,
        iterations: int | None = None,
        polish: bool | None = None,
        record_convergence: bool | None = None,
        seed: int | None = None,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> results.RouteResult:
        """Allocates and routes the open orders. `trips` gives the routes."""
        return self._call(results.RouteResult, "route", locals())

    def batch(
        self,
        *,
        capacity: float | None = None,
        max_orders: int | None = None,
        max_weight: float | None = None,
        max_lines: int | None = None,
        split: bool | None = None,
        keep_bins: bool | None = None,
        pickers: int | None = None,
        start: str | None = None,
        seconds: float | None = None,
        iterations: int | None = None,
        as_of: str | None = None,
        effort: float | None = None,
        by_class: bool | None = None,
        seed: int | None = None,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> results.BatchResult:
        """Groups the open orders onto carts, and gives those to pickers if there are any."""
        return self._call(results.BatchResult, "batch", locals())

    def slot(
        self,
        *,
        moves: int | None = None,
        seconds: float | None = None,
        half_life: float | None = None,
        pins: abc.Iterable[str] | None = None,
        reuse: bool | None = None,
        apply: bool | None = None,
        through: int | None = None,
        seed: int | None = None,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> results.SlotResult:
        """Proposes which SKUs to move. `reuse` and `apply` take the stored proposal."""
        return self._call(results.SlotResult, "slot", locals())

    def sequence(
        self,
        *,
        seconds: float | None = None,
        seed: int | None = None,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> results.SequenceResult:
        """Numbers the bins, for the strategy "fixed-sequence"."""
        return self._call(results.SequenceResult, "sequence", locals())

    def release(
        self,
        orders: abc.Iterable[str] | None = None,
        *,
        batches: abc.Iterable[int] | None = None,
        all: bool | None = None,
    ) -> results.StatusResult:
        """Hands orders to the floor. No other call changes their picks."""
        return self._call(results.StatusResult, "release", locals())

    def confirm(
        self,
        orders: abc.Iterable[str] | None = None,
        *,
        batches: abc.Iterable[int] | None = None,
        all: bool | None = None,
        picked: Source | None = None,
        **reading: Any,
    ) -> results.StatusResult:
        """Ends orders, and takes their picks off the stock.

        `picked` is a table of what was really picked, and is read as by `import_file`.
        """
        file = reading if picked is None else {"picked": table_file(picked, reading)}
        return self._call(
            results.StatusResult,
            "confirm",
            {"orders": orders, "batches": batches, "all": all, **file},
        )

    def cancel(
        self,
        orders: abc.Iterable[str] | None = None,
        *,
        batches: abc.Iterable[int] | None = None,
        all: bool | None = None,
    ) -> results.StatusResult:
        """Ends orders, and frees their stock."""
        return self._call(results.StatusResult, "cancel", locals())

    def purge(self, before: str) -> results.PurgeResult:
        """Removes the orders that finished before a day, given as YYYY-MM-DD."""
        return self._call(results.PurgeResult, "purge", locals())

    def warehouse(self) -> _core.Warehouse:
        """The floor as it is now."""
        return self._call(_core.Warehouse, "warehouse", {})

    def info(self) -> results.Info:
        """What the file holds, in numbers."""
        return self._call(results.Info, "info", {})

    def trips(
        self,
        orders: abc.Iterable[str] | None = None,
        *,
        batches: abc.Iterable[int] | None = None,
        all_orders: bool | None = None,
        all_batches: bool | None = None,
        picker: int | None = None,
        strategy: str | None = None,
    ) -> list[results.Trip]:
        """Pick lists, each with its route."""
        return self._call(list, "trips", locals())

    def pick_sheets(
        self,
        orders: abc.Iterable[str] | None = None,
        *,
        batches: abc.Iterable[int] | None = None,
        all_orders: bool | None = None,
        all_batches: bool | None = None,
        picker: int | None = None,
        strategy: str | None = None,
    ) -> str:
        """The same as an HTML document to print."""
        return self._call(str, "pick_sheets", locals())

    def move_sheet(self) -> str:
        """An HTML document to print, with the proposed moves that are not applied yet."""
        return self._call(str, "move_sheet", {})

    def draw(
        self,
        *,
        order: str | None = None,
        strategies: abc.Iterable[str] | None = None,
        batch: int | None = None,
        heatmap: bool | None = None,
    ) -> results.Svg:
        """The floor, a walk or the heat map as SVG, which a notebook shows."""
        return results.Svg(self._call(str, "draw", locals()))

    def report(
        self,
        *,
        speed: float | None = None,
        unit: str | None = None,
        orders: abc.Iterable[str] | None = None,
    ) -> str:
        """An HTML document that needs no other file."""
        return self._call(str, "report", locals())

    def query(self, sql: str) -> results.Table:
        """Runs one SQL statement, which must only read. It has the extension's functions."""
        return self._call(results.Table, "query", locals())

    def validate(
        self,
        *,
        sample: int | None = None,
        seed: int | None = None,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> results.ValidateResult:
        """Checks the paper's equations against a leaf's graph. A `sample` of 0 is all pairs."""
        return self._call(results.ValidateResult, "validate", locals())

    def storage_loss(
        self,
        *,
        aisle_widths: abc.Iterable[float] | None = None,
        shelf_widths: abc.Iterable[float] | None = None,
    ) -> results.StorageLossResult:
        """Counts the locations that a leaf gives up on this floor."""
        return self._call(results.StorageLossResult, "storage_loss", locals())

    def study(
        self,
        *,
        max_picks: int | None = None,
        orders: int | None = None,
        composite_orders: int | None = None,
        seed: int | None = None,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> results.StudyResult:
        """Reruns the paper's routing experiments."""
        return self._call(results.StudyResult, "study", locals())

    def compare(
        self,
        *,
        picks: abc.Iterable[int] | None = None,
        cross_aisles: abc.Iterable[int] | None = None,
        strategies: abc.Iterable[str] | None = None,
        orders: int | None = None,
        composite_orders: int | None = None,
        seed: int | None = None,
        threads: int | None = None,
        progress: Progress | None = None,
    ) -> results.CompareResult:
        """Measures each built-in layout on this floor."""
        return self._call(results.CompareResult, "compare", locals())

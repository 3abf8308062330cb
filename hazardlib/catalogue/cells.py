"""Columns of text to earthquakes, for every format but JMA's fixed-width records."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress

import numpy as np
import pandas as pd

from hazardlib.arrays import Floats
from hazardlib.catalogue.rows import Reason, Rows, at_lines, plainly_metres
from hazardlib.catalogue.time_columns import TimeColumns
from hazardlib.config import CatalogueSettings, Reading
from hazardlib.errors import InputError
from hazardlib.notices import Notice
from hazardlib.tables.coordinates import LATITUDE, LONGITUDE, sexagesimal
from hazardlib.tables.escaping import unescape
from hazardlib.tables.layout import header_key
from hazardlib.tables.sheet import Table
from hazardlib.tables.text import plain
from hazardlib.tables.values import AmbiguityError, decimal_mark, is_blank, parse_number

DEPTH_UNITS = {"km": 1.0, "m": 0.001}

_NOT_EARTHQUAKE = re.compile(
    r"(?i)blast|explosion|quarry|collapse|slide|avalanche|eruption|sonic|boom|crash|meteor|thunder"
    r"|burst|nuclear|anthropogenic|not.existing|ice.?quake|^(qb|ex|nt)$|発破|爆破|爆発|人工|噴火"
)
_UTC_TIMES = re.compile(r"(?:\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{1,6})?Z\n)*", re.ASCII)


def table_of(cells: dict[str, list[str]], lines: list[int], depth_unit: str = "km") -> Table:
    """A Table of columns that a reader has cut out itself."""
    units = dict.fromkeys(cells, "") | {"depth_km": depth_unit}
    return Table("", list(cells), {name: name for name in cells}, units, [], cells, lines)


def to_rows(
    table: Table, settings: CatalogueSettings, reading: Reading, zone: float | None
) -> Rows:
    """Read `table`. `zone` is that of its format, for times that state none."""
    reader = _Reader(table, reading)
    frame = pd.DataFrame(
        {
            "line": np.array(table.lines, np.int32),
            "time": reader.times(settings, zone),
            "latitude": reader.coordinates("latitude"),
            "longitude": reader.coordinates("longitude"),
            "depth_km": reader.depths(settings.depth_unit),
            "magnitude": reader.magnitudes(),
            "magnitude_type": reader.words("magnitude_type"),
            "region": reader.words("region"),
            "reason": np.zeros(len(table.lines), np.int8),
        }
    )
    scale = header_key(table.headers["magnitude"])
    if "magnitude_type" not in table.cells and re.fullmatch("m(j|jma|w|s|b|l)", scale):
        frame["magnitude_type"] = pd.Categorical([scale] * len(frame))
    details = dict(reader.faults)
    frame.loc[list(details), "reason"] = int(Reason.UNREADABLE)
    kinds = reader.words("event_type")
    others = kinds.isin([kind for kind in kinds.categories if _NOT_EARTHQUAKE.search(kind)])
    rows = Rows("", frame, details, reader.notices)
    for row in np.flatnonzero(rows.leave_out(others, Reason.NOT_AN_EARTHQUAKE)).tolist():
        details[row] = kinds[row]
    if extra := [*table.ragged, *table.notes]:
        fault = "the wrong number of cells; quote a value that holds the separator"
        details |= {len(frame) + i: fault for i in range(len(table.ragged))}
        reasons = [Reason.UNREADABLE] * len(table.ragged) + [Reason.NOT_A_RECORD] * len(table.notes)
        rows.frame = frame.reindex(range(len(frame) + len(extra)))
        rows.frame["line"] = np.r_[frame["line"], extra].astype(np.int32)
        rows.frame["reason"] = np.r_[frame["reason"], reasons].astype(np.int8)
    return rows


class _Reader:
    """Parses a table's columns. A cell that cannot be read spoils its row only."""

    def __init__(self, table: Table, reading: Reading) -> None:
        self.table, self.decimal = table, reading.decimal
        self.size = len(table.lines)
        self.faults: dict[int, str] = {}
        self.notices: list[Notice] = []

    def each(
        self, name: str, parse: Callable[[int], object], rows: Iterable[int], into: np.ndarray
    ) -> None:
        for row in rows:
            try:
                into[row] = parse(row)
            except AmbiguityError as error:
                raise InputError(f"line {self.table.lines[row]}: {error}") from None
            except (InputError, OverflowError) as error:
                self.faults.setdefault(row, f"{name}: {error}")

    def numbers(self, name: str, parse: Callable[[int], float]) -> Floats:
        cells = self.table.cells[name]
        values = np.full(self.size, np.nan)
        if "_" not in "".join(cells):  # Python would read 1_0 as 10
            with suppress(ValueError):
                values = np.array([cell or "nan" for cell in cells], float)
        pending = np.flatnonzero(~np.isfinite(values)).tolist()
        values[pending] = np.nan
        self.each(name, parse, (row for row in pending if not is_blank(cells[row])), values)
        return values

    def coordinates(self, axis: str) -> Floats:
        def parse(row: int) -> float:
            return sexagesimal(self.table, axis, row)

        values = self.numbers(axis, parse)
        sign = (LATITUDE if axis == "latitude" else LONGITUDE).units.get(self.table.units[axis], 1)
        if sign < 0 or f"{axis}_minutes" in self.table.cells:
            self.each(axis, parse, np.flatnonzero(np.isfinite(values)).tolist(), values)
        return values

    def magnitudes(self) -> Floats:
        cells = self.table.cells["magnitude"]

        def parse(row: int) -> float:
            return parse_number(re.sub(r"(?i)^m[jwsbl]? ?", "", plain(cells[row])), small=True)

        return self.numbers("magnitude", parse)

    def depths(self, unit: str | None) -> Floats:
        if "depth_km" not in self.table.cells:
            return np.full(self.size, np.nan)
        cells = self.table.cells["depth_km"]
        stated = unit or self.table.units["depth_km"] or "km"
        mark: str | None = self.decimal
        if not mark and "," in "".join(cells):
            columns = (self.table.cells[name] for name in ("latitude", "magnitude", "depth_km"))
            mark = decimal_mark(cell for column in columns for cell in column)

        def parse(row: int) -> float:
            cell = plain(cells[row]).lower()
            if cell == "ごく浅い":  # JMA's "very shallow"
                return 0.0
            own = re.search("k?m$", cell)
            value = parse_number(cell[: own.start()].lstrip("約") if own else cell, mark)
            return value * DEPTH_UNITS[own[0]] / DEPTH_UNITS[stated] if own else value

        faults, self.faults = self.faults, {}  # an earthquake is usable without its depth
        values = self.numbers("depth_km", parse)
        if mark == "," and "." in "".join(cells):  # 12.000 is then twelve thousand
            self.each("depth_km", parse, np.flatnonzero(np.isfinite(values)).tolist(), values)
        unknown, self.faults = self.faults, faults
        if unknown:
            self.notices.append(at_lines("unusable_depth", [self.table.lines[r] for r in unknown]))
        if not unit and stated == "km" and plainly_metres(values):
            self.notices.append(Notice("depth_in_metres"))
            return values / 1000
        return values / 1000 if stated == "m" else values

    def words(self, name: str) -> pd.Categorical:
        cells = self.table.cells.get(name, [""] * self.size)
        clean = {cell: unescape(" ".join(cell.split())) for cell in set(cells)}
        return pd.Categorical([clean[cell] for cell in cells], sorted(set(clean.values())))

    def times(self, settings: CatalogueSettings, format_zone: float | None) -> np.ndarray:
        cells = self.table.cells
        if "time" in cells and _UTC_TIMES.fullmatch("\n".join([*cells["time"], ""])):
            with suppress(ValueError):  # second 60, for one, takes the long way
                return np.array([cell[:-1] for cell in cells["time"]], "M8[us]")
        columns, times = TimeColumns(self.table, settings, format_zone), np.full(self.size, None)
        self.each("time", columns.utc, range(self.size), times)
        if columns.vague_lines:
            self.notices.append(at_lines("vague_dates", columns.vague_lines))
        return pd.DatetimeIndex(times, dtype="M8[us]").to_numpy()

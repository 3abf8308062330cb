"""A row's origin time, from whichever columns of a table hold its parts."""

import re
from datetime import datetime, timedelta

from hazardlib.config import CatalogueSettings
from hazardlib.errors import InputError
from hazardlib.tables.sheet import Table
from hazardlib.tables.text import plain
from hazardlib.tables.times import (
    Moment,
    calendar_day,
    date_order,
    parse_time,
    parse_year,
    parse_zone,
    time_of_day,
)
from hazardlib.tables.values import AmbiguityError, is_blank, parse_number

#: Zones as a header names them, with their hours east of UTC.
ZONE_UNITS = dict.fromkeys(("utc", "gmt", "ut", "世界時", "協定世界時"), 0.0)
ZONE_UNITS |= dict.fromkeys(("jst", "日本時間", "日本標準時", "utc9", "utc0900", "gmt9"), 9.0)

_PARTS = ("time", "date", "year", "month", "day", "hour", "minute", "second")
_HAS_DATE = re.compile(r"\d{3,4}[-/年]|\d\d?[-/.]\d\d?[-/.]\d{4}|\d{5}[.,]")
_EXCEL_DAY_ZERO = re.compile(r"^(1899-12-3[01]|1900-01-0[01])[T ]")  # where it keeps a bare time
_YEAR_LIKE = re.compile(r"(1[5-9]|20)\d\d([.,]\d*)?|")


class TimeColumns:
    """A time's zone is the first stated by its cell, row, header or format, or by the config."""

    def __init__(
        self, table: Table, settings: CatalogueSettings, format_zone: float | None
    ) -> None:
        self.table, self.calendar_zone = table, settings.utc_offset_hours
        zones = (_header_zone(table), format_zone, settings.time_zone)
        self.zone = next((zone for zone in zones if zone is not None), None)
        self.dates, self.clocks = table.cells.get("date"), table.cells.get("time")
        if self.dates is None and "year" not in table.cells:
            self.dates, self.clocks = self.clocks, None
        self.order = settings.date_order or date_order(self.dates or self.clocks or ())
        self.vague_lines: list[int] = []
        if self.dates and all(_YEAR_LIKE.fullmatch(date.strip()) for date in self.dates):
            raise InputError(
                f"dates such as {self.dates[0]!r} could be years or Excel serials. For years, name "
                "that column as year in catalogue.columns."
            )

    def utc(self, row: int) -> datetime | None:
        if (moment := self._as_written(row)) is None:
            return None
        offset = moment.offset
        if offset is None:
            own = self._text("time_zone", row)
            offset = parse_zone(own) if own else self.zone
        if offset is None and moment.has_clock:
            raise AmbiguityError(
                f"the time {moment.local} has no time zone. Set catalogue.time_zone to JST or UTC "
                "(--time-zone for `hazardlib catalogue`), or put (JST) in the header."
            )
        if not moment.has_day:
            self.vague_lines.append(self.table.lines[row])
        return moment.local - timedelta(hours=self.calendar_zone if offset is None else offset)

    def _text(self, name: str, row: int) -> str:
        cells = self.table.cells.get(name)
        return "" if cells is None or is_blank(cells[row]) else plain(cells[row])

    def _number(self, name: str, row: int) -> float:
        return parse_number(self._text(name, row).rstrip("月日時分秒") or "0", small=True)

    def _as_written(self, row: int) -> Moment | None:
        clock = _EXCEL_DAY_ZERO.sub("", self._text("time", row)) if self.clocks else ""
        if _HAS_DATE.match(clock):
            return parse_time(clock, self.order)
        text = self._text("year", row) if self.dates is None else self.dates[row]
        if is_blank(text):
            return None
        if self.dates is None:
            month, day = int(self._number("month", row)), int(self._number("day", row))
            midnight = calendar_day(parse_year(text), month, day)
            moment = Moment(midnight, has_day=month * day > 0, has_clock=False)
        else:
            moment = parse_time(text, self.order)
        if moment.local.time() != datetime.min.time():
            return moment
        if clock:
            timed = parse_time(f"{moment.local.date().isoformat()} {clock}")
            return timed._replace(has_day=moment.has_day)
        if self._text("hour", row):
            hour, minute, second = (self._number(name, row) for name in _PARTS[-3:])
            return moment._replace(
                local=moment.local + time_of_day(hour, minute, second), has_clock=True
            )
        return moment


def _header_zone(table: Table) -> float | None:
    for name in _PARTS:
        header = plain(table.headers.get(name, "")).upper()
        if offset := re.search(r"[+-]\d[\d:]*(?=[)\]]?$)|^(UTC|JST)$", header):
            return parse_zone(offset[0])
        if unit := table.units.get(name):
            return ZONE_UNITS[unit]
    return None

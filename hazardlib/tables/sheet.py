"""Find a table in a CSV, TSV or xlsx file by the headers that it should have."""

import csv
import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from itertools import chain, islice
from typing import Any

from hazardlib.errors import InputError, listed
from hazardlib.tables.layout import Layout, header_key
from hazardlib.tables.text import decode

Rows = Iterator[tuple[int, list[str]]]

_HEADER_WITHIN = 400  # lines; ISC-GEM's preamble is about 100
_DELIMITERS = ",;\t| "
_TOTALS = {"total", "sum", "average", "mean", "合計", "計", "平均"}
_REMARK = re.compile(r"(?i)^([※*注(（]|出典|備考|以上|total|end$)|\D[:：]|。|\S+ \S+ \S+ ")


@dataclass
class Table:
    """The wanted columns of a table, as text, with the line that each row starts on."""

    sheet: str
    all_headers: list[str]
    headers: dict[str, str]
    units: dict[str, str]
    preamble: list[str]
    cells: dict[str, list[str]]
    lines: list[int] = field(default_factory=list)
    ragged: list[int] = field(default_factory=list)  # rows with more cells than the header
    notes: list[int] = field(default_factory=list)  # comments, footers and repeated headers


def is_workbook(data: bytes) -> bool:
    if not data.startswith(b"PK"):
        return False
    try:
        return "xl/workbook.xml" in zipfile.ZipFile(io.BytesIO(data)).namelist()
    except zipfile.BadZipFile:
        return False


def read_tables(data: bytes, layout: Layout, encoding: str | None, max_bytes: float) -> list[Table]:
    """The table in a text file, or that on each sheet of a workbook which has one."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("this is an old .xls or a password-protected workbook. Save it as .xlsx.")
    search = _Search(layout)
    if is_workbook(data):
        found = (search.table(rows, name) for name, rows in _sheets(data, max_bytes))
        tables = [table for table in found if table]
    else:
        tables = _text_table(decode(data, encoding), search)
    if not tables:
        seen = f"The likeliest header has {listed(search.nearest, 12)}. " if search.nearest else ""
        raise InputError(f"no header row has {listed(search.lacking)}. {seen}{layout.remedy}")
    return tables


def _text_table(text: str, search: "_Search") -> list[Table]:
    if not text.strip():
        raise InputError("the file is empty.")
    for delimiter in _DELIMITERS:
        head = text[:200_000].split("\n")[:_HEADER_WITHIN]
        for number, line in enumerate(head):
            if delimiter not in line and len(search.layout.missing(())) > 1:
                continue
            if delimiter == " " and re.search("[,;\t|]", line):
                continue
            if delimiter not in line and any(other in line for other in _DELIMITERS[:-1]):
                continue
            if search.is_header(next(_split(line, delimiter, 0, strict=False), (0, []))[1]):
                body = text.split("\n", number)[-1]
                table = search.table(_split(body, delimiter, number, strict=True), "")
                if table:
                    table.preamble = head[:number]
                    return [table]
    return []


def _split(text: str, delimiter: str, skipped: int, *, strict: bool) -> Rows:
    if delimiter == " ":
        text = re.sub(r"(?m)^[# ]+| +$", "", text)
    # FDSN text has no quoting, and its place names may hold a stray quotation mark.
    unquoted = delimiter == "|" and not text.startswith('"')
    reader = csv.reader(
        io.StringIO(re.sub(r'"[ ]+(?=[,;\t\n])', '"', text) if '" ' in text else text),
        delimiter=delimiter,
        skipinitialspace=True,
        strict=strict,
        quoting=csv.QUOTE_NONE if unquoted else csv.QUOTE_MINIMAL,
    )
    line = skipped + 1
    try:
        for row in reader:
            yield line, row
            line = skipped + reader.line_num + 1
    except csv.Error as error:
        if strict:
            raise InputError(f"line {line}: {error}. Look for a stray quotation mark.") from None


def _sheets(data: bytes, max_bytes: float) -> Iterator[tuple[str, Rows]]:
    import openpyxl

    if sum(item.file_size for item in zipfile.ZipFile(io.BytesIO(data)).infolist()) > max_bytes:
        raise InputError(
            f"the workbook unpacks to more than {max_bytes / 1e6:g} MB. Save it as CSV."
        )
    try:
        for sheet in openpyxl.load_workbook(io.BytesIO(data), True, data_only=True).worksheets:
            if sheet.sheet_state == "visible":
                sheet.reset_dimensions()
                rows = [list(map(_cell_text, row)) for row in sheet.iter_rows(values_only=True)]
                yield sheet.title, enumerate(rows, 1)
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        raise InputError(f"the workbook is damaged ({error}). Save it again from Excel.") from None


def _cell_text(value: Any) -> str:
    if isinstance(value, datetime):
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, time):
        return value.isoformat()
    if isinstance(value, timedelta):
        return f"{value / timedelta(1):.12f}"
    if isinstance(value, float) and re.search(r"\.\d{3}$", str(value)):
        return f"{value}0"  # a stored number is never in doubt, as the text 1.234 can be
    return "" if value is None else str(value)


class _Search:
    """Looks for the header row, and remembers the nearest miss for the error message."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.lacking = layout.missing(())
        self.nearest: list[str] = []

    def is_header(self, row: list[str]) -> bool:
        lacking = self.layout.missing(self.layout.candidates(row))
        if len(lacking) < len(self.lacking) or (not self.nearest and len(row) > 2):
            self.lacking, self.nearest = lacking, [repr(cell.strip()[:30]) for cell in row]
        return not lacking

    def table(self, rows: Rows, sheet: str) -> Table | None:
        for line, header in islice(rows, _HEADER_WITHIN):
            if self.is_header(header):
                header, rows = self._with_unit_row(header, rows)
                return self._body(line, header, rows, sheet)
        return None

    def _with_unit_row(self, header: list[str], rows: Rows) -> tuple[list[str], Rows]:
        """Join a second header row, of units only, to the first."""
        following = list(islice(rows, 1))
        units = [header_key(cell) for _, row in following for cell in row]
        known = {unit for column in self.layout.columns.values() for unit in column.units}
        if any(units) and set(units) <= known | {""}:
            units += [""] * len(header)
            return [f"{h} ({u})" if u else h for h, u in zip(header, units, strict=False)], rows
        return header, chain(following, rows)

    def _body(self, header_line: int, header: list[str], rows: Rows, sheet: str) -> Table:
        places, units = {}, {}
        for name, hits in self.layout.candidates(header).items():
            column, (places[name], units[name]) = self.layout.columns[name], hits[0]
            if len(hits) > 1:
                twins = " and ".join(repr(header[place].strip()) for place, _ in hits)
                raise InputError(
                    f"line {header_line}: {twins} could each be {name}. {self.layout.remedy}"
                )
            if units[name] and column.units and units[name] not in column.units:
                if not column.lenient:
                    raise InputError(
                        f"line {header_line}: the unit of {header[places[name]]!r} is not known. "
                        f"Use one of {listed(column.units)}."
                    )
                units[name] = ""
        headers = {name: header[place].strip() for name, place in places.items()}
        table = Table(sheet, header, headers, units, [], {name: [] for name in places})
        width = len(header)
        targets = [(table.cells[name].append, place) for name, place in places.items()]
        for line, row in rows:
            if len(row) < width:
                row += [""] * (width - len(row))
            filled = len(row) - row.count("")
            if filled < 3 or not row[0].strip():
                filled = sum(bool(cell.strip()) for cell in row)
            if not filled:
                continue
            if row == header or _is_note(row, filled, len(places)):
                table.notes.append(line)
            elif len(row) > width and "".join(row[width:]).strip():
                table.ragged.append(line)
            else:
                table.lines.append(line)
                for append, place in targets:
                    append(row[place])
        return table


def _is_note(row: list[str], filled: int, columns: int) -> bool:
    """A comment, a total or a lone remark. ``#1`` is a name, and a lone name an unfinished row."""
    if row[0].startswith("#") and not row[0][1:2].isdigit():
        return True
    if row[0].strip().lower() in _TOTALS:
        return True
    return filled == 1 and columns > 2 and bool(_REMARK.search("".join(row).strip()))

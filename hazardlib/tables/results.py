"""The result tables as CSV, there and back."""

import codecs
import io
import re
from collections.abc import Callable, Iterator
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from hazardlib.arrays import Ints
from hazardlib.files import write_file
from hazardlib.tables.escaping import escape, unescape

_BLOCK = 200_000  # rows
#: Columns of users' own words, which stay text even when they look like numbers.
_TEXT = (
    *("site", "pier", "series", "file", "region", "member", "quantity", "load", "section"),
    *("zone", "detail", "value", "reason", "magnitude_type", "mesh_code", "status", "event_region"),
)


def write_table(path: Path, table: pd.DataFrame) -> None:
    """Write UTF-8, with a byte-order mark only if Excel needs one: when it is not all ASCII."""
    content = b"".join(csv_blocks(table))
    write_file(path, content if content.isascii() else codecs.BOM_UTF8 + content)


def csv_blocks(table: pd.DataFrame) -> Iterator[bytes]:
    """CSV with ten significant digits, an empty cell for no value, and no cell that is a formula.

    Each distinct value is formatted once, and rows are assembled as arrays of bytes. That prints
    a catalogue of millions of rows several times as fast as ``DataFrame.to_csv``.
    """
    yield ",".join(table.columns).encode() + b"\n"
    for start in range(0, len(table), _BLOCK):
        block = table.iloc[start : start + _BLOCK]
        pieces = []
        for name in block:
            pieces += [*_column_bytes(block[name]), np.full((len(block), 1), ord(","), np.uint8)]
        rows = np.hstack(pieces)
        rows[:, -1] = ord("\n")
        yield rows.tobytes().replace(b"\0", b"")


def _column_bytes(column: pd.Series) -> list[Ints]:
    if not isinstance(column.dtype, pd.DatetimeTZDtype):
        return [_formatted(column, _cell)]
    local = column.dt.tz_localize(None).to_numpy().astype("M8[ms]")
    offset = datetime.now(column.dt.tz).isoformat()[-6:]
    days = local.astype("M8[D]")
    minutes, rest = np.divmod((local - days).astype(int), 60_000)
    pieces = [
        _formatted(days.astype(int), lambda day: f"{np.datetime64(day, 'D')}T"),
        _formatted(minutes, lambda minute: f"{minute // 60:02}:{minute % 60:02}:"),
        _formatted(rest, lambda milliseconds: f"{milliseconds / 1000:06.3f}{offset}"),
    ]
    return [piece * ~np.isnat(local)[:, None] for piece in pieces]


def _formatted(values: Any, text: Callable[[Any], str]) -> Ints:
    """A row of bytes for each value, padded with zeros."""
    codes, distinct = pd.factorize(values)
    cells = np.array([text(value).encode() for value in distinct.tolist()] + [b""])
    return cells[codes].view(np.uint8).reshape(len(codes), -1)


def _cell(value: object) -> str:
    if not isinstance(value, str):
        return f"{value + 0.0:.10g}" if isinstance(value, float) else str(value)
    text = escape(value)
    # A semicolon or tab is quoted too, for spreadsheets that split on them.
    return '"' + text.replace('"', '""') + '"' if re.search('[",;\t\r\n]', text) else text


def read_table(source: Path | bytes) -> pd.DataFrame:
    """A table as `write_table` was given it, with empty text for empty text cells."""
    table = pd.read_csv(
        io.BytesIO(source) if isinstance(source, bytes) else source,
        dtype=dict.fromkeys(_TEXT, str),
        keep_default_na=False,
        na_values=[""],
        encoding="utf-8-sig",
        float_precision="round_trip",
        low_memory=False,
    )
    for name in table.columns.intersection(_TEXT):
        text = table[name].fillna("")
        escaped = {value: unescape(value) for value in text.unique() if value.startswith("'")}
        table[name] = text.replace(escaped) if escaped else text
    return table

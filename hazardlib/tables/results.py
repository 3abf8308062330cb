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

#: Each row's index into a table of texts, which are rows of bytes padded with zeros.
Piece = tuple[Ints, Ints]

_BLOCK = 20_000  # rows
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
    columns = [_pieces(table[name]) for name in table]
    for start in range(0, len(table), _BLOCK):
        parts = []
        for pieces in columns:
            parts += [texts.take(codes[start : start + _BLOCK], axis=0) for codes, texts in pieces]
            parts.append(np.full((len(parts[-1]), 1), ord(","), np.uint8))
        rows = np.hstack(parts)
        rows[:, -1] = ord("\n")
        yield rows.tobytes().translate(None, b"\0")


def _pieces(column: pd.Series) -> list[Piece]:
    if column.dtype.kind == "i" and len(column) > _BLOCK and column.min() >= 0:  # line numbers
        high, low = np.divmod(column.to_numpy(), 10_000)
        return [
            _piece(high, lambda value: str(value or "")),
            _piece(low + 10_000 * (high > 0), lambda value: str(value)[-4:]),
        ]
    if not isinstance(column.dtype, pd.DatetimeTZDtype):
        return [_piece(column, _cell)]
    local = column.dt.tz_localize(None).to_numpy().astype("M8[ms]")
    offset = datetime.now(column.dt.tz).isoformat()[-6:]
    days = local.astype("M8[D]")
    minutes, rest = np.divmod((local - days).astype(int), 60_000)
    pieces = [
        _piece(days.astype(int), lambda day: f"{np.datetime64(day, 'D')}T"),
        _piece(minutes, lambda minute: f"{minute // 60:02}:{minute % 60:02}:"),
        _piece(rest, lambda milliseconds: f"{milliseconds / 1000:06.3f}{offset}"),
    ]
    return [(np.where(np.isnat(local), -1, codes), texts) for codes, texts in pieces]


def _piece(values: Any, text: Callable[[Any], str]) -> Piece:
    codes, distinct = pd.factorize(values)
    texts = np.array([text(value).encode() for value in distinct.tolist()] + [b""])
    return codes.astype(np.int32), texts.view(np.uint8).reshape(len(texts), -1)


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
        low_memory=False,
    )
    for name in table.columns.intersection(_TEXT):
        text = table[name].fillna("")
        escaped = {value: unescape(value) for value in text.unique() if value.startswith("'")}
        table[name] = text.replace(escaped) if escaped else text
    return table

"""Every table in one workbook: a sheet each, with the column names and then their units."""

import io
import math
from collections.abc import Iterable
from datetime import datetime
from typing import Any

import pandas as pd
import xlsxwriter

from hazardlib.report.words import Words

MOST_CELLS = 1_500_000  # of a table; a larger one would take minutes to write and to open


def workbook(tables: Iterable[tuple[str, pd.DataFrame]], language: str) -> bytes:
    words = Words(language)
    book = xlsxwriter.Workbook(stream := io.BytesIO(), {"in_memory": True})
    book.set_properties({"title": words("title"), "created": datetime(2000, 1, 1)})
    bold, grey = (
        book.add_format({"bold": True}),
        book.add_format({"font_color": "#666666", "bottom": 1}),
    )
    contents, legend = book.add_worksheet("contents"), book.add_worksheet("columns")
    contents.write_row(0, 0, [words("sheet"), words("contents")], bold)
    contents.set_column(0, 1, 45)
    columns: dict[str, None] = {}
    for number, (name, table) in enumerate(tables, 1):
        fits = table.size <= MOST_CELLS
        contents.write_row(
            number,
            0,
            [name, words.table(name), "" if fits else words("too_long", file=f"{name}.csv")],
        )
        columns |= dict.fromkeys(table.columns)
        if fits:
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, table.columns, bold)
            sheet.write_row(1, 0, [words.value(words.unit(column)) for column in table], grey)
            sheet.freeze_panes(2, 0)
            for place, column in enumerate(table):
                _write_column(sheet, place, column, table[column].tolist())
    for number, column in enumerate(columns):
        legend.write_row(number, 0, [column, words.value(words.unit(column)), words.column(column)])
    legend.set_column(0, 2, 32)
    book.close()
    return stream.getvalue()


def _write_column(sheet: Any, place: int, name: str, values: list[Any]) -> None:
    """Each cell by its own type, so that no text becomes a formula or a link."""
    longest = max((len(value) for value in values if isinstance(value, str)), default=11)
    sheet.set_column(place, place, min(max(len(name), longest) + 2, 50))
    for row, value in enumerate(values, 2):
        if isinstance(value, bool):
            sheet.write_boolean(row, place, value)
        elif isinstance(value, str) or math.isinf(value):
            if value:
                sheet.write_string(row, place, str(value))
        elif not math.isnan(value):
            sheet.write_number(row, place, value)

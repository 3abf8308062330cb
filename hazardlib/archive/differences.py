"""Where two versions of a table differ."""

import numpy as np
import pandas as pd

from hazardlib.errors import InputError
from hazardlib.tables.results import read_table

RELATIVE_TOLERANCE = 1e-6
ABSOLUTE_TOLERANCE = 1e-12
_WORDING = {"message"}  # a later release may put a warning in other words


def parsed(name: str, content: bytes) -> pd.DataFrame:
    try:
        return read_table(content)
    except ValueError as error:
        raise InputError(f"{name}: is not a readable table ({error}).") from None


def table_differences(old: pd.DataFrame, new: pd.DataFrame) -> list[str]:
    """A line for each column of `old` that `new` does not reproduce. `new` may have more."""
    if len(old) != len(new):
        return [f"{len(old)} rows, against {len(new)}"]
    lines = []
    for name in old.columns.difference(_WORDING, sort=False):
        if name not in new:
            lines.append(f"{name}: the column is missing")
            continue
        a, b = old[name], new[name]
        same = (a.astype(object) == b.astype(object)) | (a.isna() & b.isna())
        if a.dtype.kind in "fi" and b.dtype.kind in "fi":
            same |= np.isclose(b, a, rtol=RELATIVE_TOLERANCE, atol=ABSOLUTE_TOLERANCE)
        if (rows := np.flatnonzero(~same)).size:
            first = rows[0]
            lines.append(
                f"{name}: {len(rows)} of {len(a)} rows; "
                f"line {first + 2} has {a.iloc[first]}, against {b.iloc[first]}"
            )
    return lines

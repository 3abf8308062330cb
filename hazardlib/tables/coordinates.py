"""The coordinate columns that site tables and catalogues share."""

from hazardlib.errors import InputError
from hazardlib.tables.layout import Column
from hazardlib.tables.sheet import Table
from hazardlib.tables.values import is_blank, parse_degrees, parse_number

_DEGREES = dict.fromkeys(("deg", "degree", "degrees", "度", "dd", "wgs84", "10進"), 1.0)


def _signed(positive: str, negative: str) -> dict[str, float]:
    signs = {f"{prefix}{positive}": 1.0 for prefix in ("", "deg")}
    return _DEGREES | signs | {f"{prefix}{negative}": -1.0 for prefix in ("", "deg")}


_NORTH, _EAST = "latitude lat 緯度 北緯", "longitude lon long lng 経度 東経"
LATITUDE = Column(_NORTH, "震央緯度 震源緯度 evla", _signed("n", "s"), lenient=True)
LONGITUDE = Column(_EAST, "震央経度 震源経度 evlo", _signed("e", "w"), lenient=True)
ARC_PARTS = {
    f"{axis}_{part}": Column(" ".join(name + end for name in names.split() for end in ends))
    for axis, names in (("latitude", _NORTH), ("longitude", _EAST))
    for part, ends in (("minutes", ("min", "minutes", "分")), ("seconds", ("sec", "seconds", "秒")))
}


def sexagesimal(table: Table, axis: str, index: int) -> float:
    """A row's latitude or longitude, with any minutes and seconds from columns of their own."""
    text = table.cells[axis][index]
    value = parse_degrees(text, "NS" if axis == "latitude" else "EW")
    sign = -1 if str(value).startswith("-") else 1
    for part, divisor in (("minutes", 60), ("seconds", 3600)):
        cells = table.cells.get(f"{axis}_{part}")
        if cells and not is_blank(cells[index]):
            amount = parse_number(cells[index], small=True)
            if not 0 <= amount < 60 or (part == "minutes" and value % 1):
                raise InputError(f"{text!r} with {cells[index]!r} {part} is not a coordinate")
            value += sign * amount / divisor
    column = LATITUDE if axis == "latitude" else LONGITUDE
    return value * column.units.get(table.units[axis], 1)

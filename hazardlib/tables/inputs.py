"""The site, pier and steel tables that users bring, as validated rows."""

import difflib
import re
import typing
from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from hazardlib.config import Reading, Site, SteelMember
from hazardlib.config.base import Section
from hazardlib.config.messages import explain
from hazardlib.config.piers import KGF_CM2, Pier
from hazardlib.config.studies import SteelTest
from hazardlib.errors import InputError, at
from hazardlib.tables.coordinates import ARC_PARTS, LATITUDE, LONGITUDE, sexagesimal
from hazardlib.tables.escaping import unescape
from hazardlib.tables.layout import Column, Layout, header_key
from hazardlib.tables.sheet import Table, read_tables
from hazardlib.tables.text import one_line, plain, read_bytes
from hazardlib.tables.values import decimal_mark, is_blank, parse_number

Row = TypeVar("Row", bound=Section)

_MAX_BYTES = 200e6
_TF = 9.80665  # kN
_LENGTH = {"m": 1, "cm": 0.01, "mm": 0.001}
_AREA = {"cm2": 1, "mm2": 0.01, "m2": 1e4}
_FORCE = {"kn": 1, "tf": _TF, "tonf": _TF, "t": _TF, "mn": 1e3, "n": 1e-3, "kgf": _TF / 1e3}
_MOMENT = {f"{unit}m": factor for unit, factor in _FORCE.items()}
_STRESS = {"mpa": 1, "nmm2": 1, "kgfcm2": KGF_CM2}
_MILLIMETRES = {unit: 1000 * factor for unit, factor in _LENGTH.items()}

_COLUMNS: dict[type[Section], Mapping[str, Column]] = {
    Site: {
        "name": Column("name sitename 地点名 名称 名前", "site city 地点 都市 都市名 解析地域"),
        "latitude": LATITUDE,
        "longitude": LONGITUDE,
        **ARC_PARTS,
        "zone": Column("zone seismiczone 地域区分 震度法地域区分", "地域 区分"),
        "ground_types": Column("groundtypes groundtype 地盤種別", "ground soiltype 地盤"),
        "vs30": Column("vs30 avs30", units={"ms": 1, "mps": 1}),
    },
    Pier: {
        "pier": Column("pier piername 橋脚 橋脚名 橋脚番号", "name id 名称"),
        "design_coefficient": Column("designcoefficient 設計震度 設計水平震度", "kh"),
        "width_m": Column("width 幅 断面幅", "b", _LENGTH),
        "depth_m": Column("depth 断面高 断面高さ せい 厚さ 奥行 奥行き", "d", _LENGTH),
        "cover_m": Column("cover かぶり 被り", units=_LENGTH),
        "tension_steel_cm2": Column(
            "tensionsteel 引張鉄筋 引張鉄筋量 引張鉄筋断面積", "as 鉄筋量", _AREA
        ),
        "axial_force_kn": Column("axialforce 軸力", "n", _FORCE),
        "seismic_moment_knm": Column(
            "seismicmoment 地震時モーメント 地震時曲げモーメント 地震モーメント", "s1", _MOMENT
        ),
        "series": Column("series 系列"),
    },
    SteelTest: {
        "quantity": Column("quantity 項目 試験項目", "series name 名称"),
        "value": Column("value 値 測定値 試験値", "result strength 強度"),
    },
    SteelMember: {
        "member": Column("member 部材 部材名", "name 名称"),
        "action": Column("action 作用"),
        "area_cm2": Column("area 断面積", units=_AREA),
        "modulus_cm3": Column("modulus 断面係数", units={"cm3": 1, "mm3": 1e-3, "m3": 1e6}),
        "yield_mpa": Column("yield 降伏点", units=_STRESS),
        "buckling_mpa": Column("buckling 座屈強度", units=_STRESS),
        "slenderness": Column("slenderness 細長比"),
        "dead": Column("dead 死荷重", units=_FORCE | _MOMENT),
        "live": Column("live 活荷重", units=_FORCE | _MOMENT),
        "impact": Column("impact 衝撃", units=_FORCE | _MOMENT),
        "wind": Column("wind 風荷重", units=_FORCE | _MOMENT),
        "temperature": Column("temperature 温度", units=_FORCE | _MOMENT),
        "earthquake": Column("earthquake 地震", units=_FORCE | _MOMENT),
        "live_model": Column("livemodel 活荷重種別"),
        "stress_range_limit_mpa": Column("stressrangelimit 許容応力範囲", units=_STRESS),
        "deflection_mm": Column("deflection たわみ", units=_MILLIMETRES),
        "deflection_limit_mm": Column("deflectionlimit 許容たわみ", units=_MILLIMETRES),
    },
}


def read_rows(path: Path, model: type[Row], reading: Reading = Reading()) -> dict[int, Row]:
    """Each row of the table at `path` as a `model`, by its line."""
    columns = _COLUMNS[model]
    required = [name for name, field in model.model_fields.items() if field.is_required()]
    layout = Layout(
        columns,
        missing=lambda found: [name for name in required if name not in found],
        remedy=f"Name the columns {', '.join(model.model_fields)}.",
    )
    data = read_bytes(path)
    with at(path.name):
        table, *others = read_tables(data, layout, reading.encoding, _MAX_BYTES)
        if others := [other for other in others if other.lines and other.cells != table.cells]:
            raise InputError(
                f"sheets {table.sheet} and {others[0].sheet} both hold such a table. Keep one."
            )
        _check_shape(table, layout)
    numeric = [name for name in table.cells if _is_numeric(model, name)]
    cells = (cell for name in numeric for cell in table.cells[name])
    mark = reading.decimal or decimal_mark(cells)
    rows = {}
    for index, line in enumerate(table.lines):
        place = f"{path.name}, line {line}"
        values: dict[str, Any] = {}
        for name, column in table.cells.items():
            text = one_line(column[index])
            if name in ARC_PARTS or not text or (name not in required and is_blank(text)):
                continue
            with at(f"{place}: {table.headers[name]}"):
                if name in ("latitude", "longitude"):
                    values[name] = sexagesimal(table, name, index)
                elif name in numeric:
                    values[name] = _quantity(text, columns[name], table.units[name], mark)
                else:
                    values[name] = unescape(text)
        try:
            rows[line] = model.model_validate(values)
        except ValidationError as error:
            raise InputError(explain(error, model, {(): place})) from None
    return rows


def _quantity(text: str, column: Column, unit: str, mark: str | None) -> float:
    """In the column's standard unit, from the cell's own unit or else the header's."""
    own = re.fullmatch(r"(.*\d) ?([A-Za-z].*)", plain(text))
    if own and header_key(own[2]) in column.units:
        text, unit = own[1], header_key(own[2])
    return column.units.get(unit, 1) * parse_number(text, mark, small=unit == "m")


def _is_numeric(model: type[Section], name: str) -> bool:
    def holds_float(annotation: Any) -> bool:
        return annotation is float or any(map(holds_float, typing.get_args(annotation)))

    return name in model.model_fields and holds_float(model.model_fields[name].annotation)


def _check_shape(table: Table, layout: Layout) -> None:

    if table.ragged:
        raise InputError(
            f"line {table.ragged[0]} has more cells than the header. "
            "Put quotation marks around a value that holds the separator."
        )
    if not table.lines:
        raise InputError("the table has a header but no rows.")
    # A misspelt optional column would otherwise be dropped, and its default used unseen.
    absent = {header_key(name): name for name in layout.columns if name not in table.cells}
    for header in table.all_headers:
        close = difflib.get_close_matches(header_key(header), absent, n=1, cutoff=0.75)
        if (
            close
            and header.strip() not in table.headers.values()
            and absent[close[0]] not in ARC_PARTS
        ):
            raise InputError(
                f"the column {header!r} is not known. Did you mean {absent[close[0]]}?"
            )

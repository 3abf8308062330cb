from contextlib import suppress
from datetime import datetime

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hazardlib import InputError
from hazardlib.tables.results import read_table, write_table
from hazardlib.tables.text import decode
from hazardlib.tables.times import parse_time
from hazardlib.tables.values import decimal_mark, parse_degrees, parse_number


@pytest.mark.parametrize(
    ("text", "mark", "expected"),
    [
        ("１２．５", None, 12.5),
        ("−3,5", None, -3.5),
        ("68,000", ".", 68000),
        ("68.000", ",", 68000),
        ("0,153", None, 0.153),
        ("1.234", None, 1.234),
        ("1,234.5", None, 1234.5),
        ("1.234,5", None, 1234.5),
        ("68\u00a0000", None, 68000),
        ("1e-4", None, 1e-4),
    ],
)
def test_numbers(text, mark, expected):
    assert parse_number(text, mark) == expected


@pytest.mark.parametrize("text", ["1,234", "nan", "inf", "1e999", "1_0", "1.2.3", "12 5", ""])
def test_doubtful_numbers_are_refused(text):
    with pytest.raises(InputError):
        parse_number(text)


def test_the_table_settles_the_decimal_mark():
    assert [decimal_mark(c) for c in (["7,000", "0.12"], ["7.000", "0,12"], ["7,000"])] == [
        ".",
        ",",
        None,
    ]


@pytest.mark.parametrize(
    "text",
    [
        "35.5",
        "35,5",
        "35°30′N",
        "N35 30 00",
        "北緯35度30分",
        "35:30",
        "３５°３０.０′",
        "35° 30' 0.0\"",
    ],
)
def test_coordinates(text):
    assert parse_degrees(text, "NS") == 35.5


def test_the_sign_covers_the_minutes():
    assert parse_degrees("-0°30′", "NS") == parse_degrees("0°30′S", "NS") == -0.5


@pytest.mark.parametrize("text", ["35°68.9′N", "139°45′E", "35.5°30′", "-35°S", "about 35"])
def test_impossible_coordinates_are_refused(text):
    with pytest.raises(InputError):
        parse_degrees(text, "NS")


@pytest.mark.parametrize(
    "text",
    [
        "1978-06-12T17:14:00",
        "1978/6/12 17:14",
        "1978年6月12日 17時14分",
        "昭和53年6月12日(月) 午後5時14分頃",
        "Ｓ５３．６．１２　１７：１４",
        "12 Jun 1978 5:14 PM",
        "June 12, 1978 17:14:00",
        "19780612T171400",
        "1978-06-12 17:13:60",
        "28653.7180555556",
    ],
)
def test_times(text):
    assert parse_time(text).local == datetime(1978, 6, 12, 17, 14)


def test_first_year_of_an_era():
    assert parse_time("令和元年5月1日").local == datetime(2019, 5, 1)


@given(st.datetimes(datetime(1000, 1, 1), datetime(2100, 1, 1)), st.integers(-12, 14))
def test_iso_times_round_trip(moment, hours):
    assert parse_time(f"{moment.isoformat()}{hours:+03}:00")[:2] == (moment, hours)


@given(st.integers(0, 89), st.integers(0, 5999))
def test_degrees_and_minutes(degrees, hundredths):
    assert parse_degrees(f"{degrees}°{hundredths / 100}′N", "NS") == pytest.approx(
        degrees + hundredths / 6000
    )


@given(st.text("0123456789 -/.:,+TZ年月日時分°′NE", max_size=24) | st.text(max_size=12))
def test_parsers_give_a_value_or_our_error(text):
    with suppress(InputError):
        assert np.isfinite(parse_number(text))
    with suppress(InputError):
        assert np.isfinite(parse_degrees(text, "NS"))
    with suppress(InputError):
        assert isinstance(parse_time(text).local, datetime)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp932"]
)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, end):
    assert decode(f"name,lat{end}髙松,34.3{end}".encode(encoding)) == "name,lat\n髙松,34.3\n"


@pytest.mark.parametrize(
    ("text", "encoding"), [("name\nKôbe\n", "cp1252"), ("名前\n大阪\n", "euc_jp")]
)
def test_other_code_pages_need_the_setting(text, encoding):
    with pytest.raises(InputError, match=r"line \d .*reading\.encoding"):
        decode(text.encode(encoding))
    assert decode(text.encode(encoding), encoding) == text


@given(
    st.lists(
        st.text(st.sampled_from("=+-@'\",; \nNA01東"), min_size=1, max_size=6),
        min_size=1,
        max_size=5,
    )
)
def test_text_survives_a_result_table_and_is_never_a_formula(tmp_path_factory, names):
    path = tmp_path_factory.getbasetemp() / "names.csv"
    write_table(path, pd.DataFrame({"site": names, "k": -1 / 3}))
    table = read_table(path)
    assert table["site"].tolist() == names
    assert (table["k"] == -0.3333333333).all()
    as_opened = pd.read_csv(path, dtype=str, keep_default_na=False)["site"]
    assert not as_opened.str.lstrip().str.startswith(tuple("=+-@")).any()


def test_long_tables_match_pandas(tmp_path):
    table = pd.DataFrame(
        {"line": np.arange(30_000) * 7, "k": np.random.default_rng(0).normal(size=30_000)}
    )
    write_table(tmp_path / "t.csv", table)
    assert (tmp_path / "t.csv").read_text() == table.to_csv(index=False, float_format="%.10g")

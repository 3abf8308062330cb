"""Reading a hypocentre file the size of JMA's whole set."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.measuring import Row, duration, faster, python

_READ = """
import sys
from hazardlib.catalogue import read_catalogue
assert len(read_catalogue(sys.argv[1]).earthquakes) == int(sys.argv[2])
"""
_READ_FWF = """
import sys, pandas
ends = [(1, 5), (5, 7), (7, 9), (9, 11), (11, 13), (13, 17), (21, 24), (24, 28),
        (32, 36), (36, 40), (44, 49), (52, 54), (54, 55), (60, 61), (68, 92)]
pandas.read_fwf(sys.argv[1], colspecs=ends, header=None)
"""


def write_hypocentres(path: Path, count: int) -> None:
    """Invented records in time order, over 1919–2023."""
    generator = np.random.default_rng(0)
    template = (
        b"J2000010100000000 005 350000 019 1350000 025 100004130V   711   4135"
        + b"REGION 000".ljust(24)
        + b" 40K\n"
    )
    records = np.tile(np.frombuffer(template, np.uint8), (count, 1))
    times = np.datetime64("1919-01-01", "s") + np.sort(
        generator.integers(105 * 365 * 86400, size=count)
    )
    days, months = times.astype("M8[D]"), times.astype("M8[M]")
    seconds = (times - days).astype(int)
    fields = {
        (1, 5): months.astype(int) // 12 + 1970,
        (5, 7): months.astype(int) % 12 + 1,
        (7, 9): (days - months).astype(int) + 1,
        (9, 15): seconds // 3600 * 10_000 + seconds // 60 % 60 * 100 + seconds % 60,
        (52, 54): np.minimum(generator.exponential(8, count), 85).astype(int),
    }
    ranges = {
        (15, 17): (0, 100),
        (22, 24): (24, 46),
        (24, 28): (0, 6000),
        (33, 36): (122, 150),
        (36, 40): (0, 6000),
        (45, 49): (0, 10_000),
        (75, 78): (0, 300),
    }
    fields |= {place: generator.integers(*limits, count) for place, limits in ranges.items()}
    for (start, end), values in fields.items():
        for column in range(start, end):
            records[:, column] = 48 + values // 10 ** (end - 1 - column) % 10
    records.tofile(path)


def hypocentres() -> Iterator[Row]:
    """A generated file of 5 million records (485 MB). Times are of whole processes."""
    with tempfile.TemporaryDirectory() as name:
        folder, usage = Path(name), {}
        for count in (500_000, 5_000_000):
            write_hypocentres(folder / "h", count)
            usage[count] = min(python(["-c", _READ, "h", str(count)], folder) for _ in range(2))
        printed = python(["-m", "hazardlib", "catalogue", "h"], folder)
        peer = python(["-c", _READ_FWF, "h"], folder)
    small, large = usage.values()
    yield faster("`read_catalogue`", large.seconds, "`pandas.read_fwf`", peer.seconds, 10)
    for what, used in (
        ("`read_catalogue`", large),
        ("`hazardlib catalogue`, printing too", printed),
    ):
        figures = f"{duration(used.seconds)}, {used.peak_mb:,.0f} MB"
        yield Row(
            what,
            figures,
            f"`read_fwf`: {peer.peak_mb:,.0f} MB",
            "",
            "< 15 s, < 1,500 MB",
            used.seconds < 15 and used.peak_mb < 1500,
        )
    growth = large.seconds / small.seconds
    yield Row(
        "10× the records",
        duration(large.seconds),
        f"500,000: {duration(small.seconds)}",
        f"{growth:.1f}× the time",
        "≤ 10×",
        growth <= 10,
    )

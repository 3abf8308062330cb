"""Whole runs: their overhead, and how they grow."""

import re
import shutil
import statistics
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measuring import ROOT, Row, Usage, duration, python
from hazardlib.catalogue import read_catalogue
from hazardlib.structures import reconstruct_piers
from hazardlib.tables.results import write_table

_TEN_TOUCHES = """
rule all:
    input: expand("results/{n}", n=range(10))
rule touch:
    output: "results/{n}"
    shell: "touch {output}"
"""
_NO_STUDIES = (
    "studies={"
    + ", ".join(
        f"{name}: {{enabled: false}}" for name in ("column", "steel", "safety_level", "cover")
    )
    + "}"
)


def _fresh(folder: Path, *options: str) -> Usage:
    for name in ("results", ".snakemake"):
        shutil.rmtree(folder / name, ignore_errors=True)
    return python(["-m", "snakemake", *options, "--cores", "8"], folder)


def default_run() -> Iterator[Row]:
    """`snakemake --cores 8` from nothing; the median of three, each beside ten `touch` jobs."""
    ours = ("--snakefile", str(ROOT / "Snakefile"))
    cases = {
        "The γ_ra tables (`snakemake factors`)": ((*ours, "factors"), 8),
        "With report and archive, without the studies": ((*ours, "--config", _NO_STUDIES), 12),
        "The whole default run": (ours, 15),
    }
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "touch.smk").write_text(_TEN_TOUCHES)
        for what, (options, target) in cases.items():
            pairs = [
                (_fresh(folder, "-s", "touch.smk").seconds, _fresh(folder, *options).seconds)
                for _ in range(3)
            ]
            peer, seconds = map(statistics.median, zip(*pairs, strict=True))
            yield Row(
                what,
                duration(seconds),
                f"ten `touch` jobs: {duration(peer)}",
                f"{seconds / peer:.1f}× as long",
                f"≤ {target}×",
                seconds / peer <= target,
            )


def _earthquakes(folder: Path, times: int) -> str:
    quakes = read_catalogue().earthquakes.iloc[:, :5]
    quakes = pd.concat([quakes] * times)
    quakes[["latitude", "longitude"]] += (
        np.random.default_rng(0).normal(0, 0.2, (len(quakes), 2)).round(3)
    )
    write_table(folder / "table.csv", quakes)
    return "catalogue: {files: [table.csv], covered_years: [1904, 2024]}"


def _sites(folder: Path, times: int) -> str:
    count, generator = 100 * times, np.random.default_rng(0)
    along = generator.uniform(size=count)
    places = {
        "latitude": 33 + 8 * along + generator.normal(0, 0.3, count),
        "longitude": 131 + 10 * along**0.6,
    }
    write_table(
        folder / "table.csv",
        pd.DataFrame({"name": [f"S{n}" for n in range(count)], **places, "zone": "A"}),
    )
    return "sites: table.csv"


def _piers(folder: Path, times: int) -> str:
    piers = reconstruct_piers().sample(1000 * times, replace=True, random_state=0)
    piers["pier"] = [f"P{n}" for n in range(len(piers))]
    piers["seismic_moment_knm"] *= np.random.default_rng(0).uniform(0.95, 1.05, len(piers))
    write_table(folder / "table.csv", piers.drop(columns="series"))
    return "piers: table.csv"


def growth() -> Iterator[Row]:
    """Whole default runs with one input ten times as large. Memory is that of the largest job."""
    cases: dict[str, Callable[[Path, int], str]] = {
        "Earthquakes, 56,766 to 567,660": _earthquakes,
        "Sites, 100 to 1,000": _sites,
        "Piers, 1,000 to 10,000": _piers,
    }
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for what, prepare in cases.items():
            runs = []
            for times in (1, 10):
                (folder / "config.yaml").write_text(prepare(folder, times))
                runs.append(
                    _fresh(
                        folder,
                        "--snakefile",
                        str(ROOT / "Snakefile"),
                        "--configfile",
                        "config.yaml",
                    )
                )
            jobs = [int(re.findall(r"total\s+(\d+)", run.output)[0]) for run in runs]
            small, large = (
                f"{duration(run.seconds)}, {run.peak_mb:,.0f} MB, {n} jobs"
                for run, n in zip(runs, jobs, strict=True)
            )
            time, memory = runs[1].seconds / runs[0].seconds, runs[1].peak_mb / runs[0].peak_mb
            yield Row(
                what,
                large,
                f"a tenth: {small}",
                f"{time:.1f}× time, {memory:.1f}× memory",
                "≤ 10×, no more jobs",
                max(time, memory) <= 10 and jobs[0] == jobs[1],
            )

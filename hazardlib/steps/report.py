"""The step that writes the report."""

from pathlib import PurePath
from typing import Any

from hazardlib.files import write_file
from hazardlib.report.page import SHOWN_TABLES, render_page
from hazardlib.steps.run import Run


def report(run: Run, results: list[str], settings: dict[str, Any], figure_sites: list[str]) -> None:
    tables = {name: run.read(name) for name in SHOWN_TABLES if f"{name}.csv" in results}
    figures = {
        PurePath(name).stem: (run.folder / name).read_bytes()
        for name in results
        if name.endswith(".svg")
    }
    write_file(run.folder / "report.html", render_page(tables, figures, settings, figure_sites))

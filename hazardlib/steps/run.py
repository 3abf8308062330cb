"""A step's view of the results folder."""

import json
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from hazardlib.files import write_file
from hazardlib.notices import Notice

if TYPE_CHECKING:
    import pandas as pd


class Run:
    def __init__(self, folder: Path, log: TextIO) -> None:
        self.folder, self._log = folder, log
        self._notices: list[Notice] = []

    def read(self, name: str) -> "pd.DataFrame":
        from hazardlib.tables.results import read_table

        return read_table(self.folder / f"{name}.csv")

    def write(self, name: str, table: "pd.DataFrame") -> None:
        from hazardlib.tables.results import write_table

        write_table(self.folder / f"{name}.csv", table)
        self.log(f"wrote {name}.csv: {len(table)} rows")

    def write_cases(self, name: str, table: "pd.DataFrame") -> None:
        """Write a table with a status column, and warn of the rows that have no value."""
        self.write(name, table)
        if failed := int((table["status"] != "ok").sum()):
            self.warn("study_gaps", f"{name}.csv: {failed}/{len(table)}")

    def log(self, text: str) -> None:
        print(text, file=self._log, flush=True)

    def tell(self, text: str) -> None:
        """Log `text`, and show it on the terminal too."""
        self.log(text)
        print(text, file=sys.stderr, flush=True)

    def warn(self, code: str, detail: str = "") -> None:
        self.warn_all([Notice(code, detail)])

    def warn_all(self, notices: Iterable[Notice]) -> None:
        for notice in notices:
            self._notices.append(notice)
            self.log(f"warning: {notice}")

    def save_notices(self, job: str) -> None:
        write_file(self.folder / "work" / "notices" / f"{job}.json", json.dumps(self._notices))

    def notices_of(self, job: str) -> list[Notice]:
        saved = (self.folder / "work" / "notices" / f"{job}.json").read_bytes()
        return [Notice(*notice) for notice in json.loads(saved)]

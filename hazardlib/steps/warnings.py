"""The step that gathers every job's warnings."""

import pandas as pd

from hazardlib.config.model import Language
from hazardlib.notices import Notice, grouped
from hazardlib.steps.run import Run


def gather(run: Run, jobs: list[str], language: Language) -> None:
    groups = grouped(notice for job in jobs for notice in run.notices_of(job))
    rows = [
        (code, Notice(code).message(language), detail)
        for code, details in groups.items()
        for detail in details or [""]
    ]
    run.write("warnings", pd.DataFrame(rows, columns=["code", "message", "detail"]))

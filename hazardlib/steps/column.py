"""The step of the column study."""

from hazardlib.config import ColumnStudy
from hazardlib.steps.run import Run
from hazardlib.studies.column import column_factors, recommended_factors


def column(run: Run, settings: ColumnStudy) -> None:
    run.write_cases("column_factors", column_factors(settings))
    summary, cases = recommended_factors(settings)
    run.write_cases("column_recommended", summary)
    run.write("column_betas", cases)

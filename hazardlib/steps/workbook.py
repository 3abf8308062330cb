"""The step that writes the workbook."""

from hazardlib.config.model import Language
from hazardlib.files import write_file
from hazardlib.report.words import Words
from hazardlib.report.workbook import workbook
from hazardlib.steps.run import Run


def tables(run: Run, results: list[str], language: Language) -> None:
    names = (name for name in Words(language).tables if f"{name}.csv" in results)
    write_file(
        run.folder / "tables.xlsx", workbook(((name, run.read(name)) for name in names), language)
    )

"""The step of the cover study."""

from hazardlib.config import CoverStudy
from hazardlib.steps.run import Run
from hazardlib.studies.cover import cover_beta, cover_life, required_cover


def cover(run: Run, settings: CoverStudy) -> None:
    run.write_cases("cover_required", required_cover(settings))
    run.write_cases("cover_beta", cover_beta(settings))
    run.write_cases("cover_life", cover_life(settings))

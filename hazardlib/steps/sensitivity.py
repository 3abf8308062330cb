"""The step that varies one assumption at a time, and names the governing earthquakes."""

from collections import defaultdict

import pandas as pd

from hazardlib.arrays import Floats
from hazardlib.config import Attenuation, Sensitivity, Site
from hazardlib.hazard import GroundMotion
from hazardlib.steps.calibrated import Method, calibrated
from hazardlib.steps.grounds import by_motion, grounds
from hazardlib.steps.record_file import load_record
from hazardlib.steps.run import Run
from hazardlib.studies.piers import sensitivity as study

_LARGE_CHANGE = 0.2


def sensitivity(run: Run, sites: list[Site], method: Method, settings: Sensitivity) -> None:
    others = _under_other_models(run, sites, method.attenuation, settings)
    tables, governing = [], []
    for case in calibrated(run, sites, method):
        ground = case.ground
        table = study.sensitivity(
            case.years["year"].to_numpy(),
            case.maxima,
            ground.motion,
            case.fitter,
            case.kept,
            others[ground.label],
            settings,
        )
        tables.append(ground.tagged(table))
        governing.append(
            ground.tagged(
                study.governing_years(case.years.drop(columns=list(ground.key)), case.fitter)
            )
        )
        year, ratio = table.loc[table["varied"] == "year_left_out", ["value", "k_k_ratio"]].iloc[0]
        if abs(ratio - 1) > _LARGE_CHANGE:
            run.warn("influential_year", f"{ground.label}: {year}, {ratio - 1:+.0%}")
    run.write("sensitivity", pd.concat(tables))
    run.write("governing_earthquakes", pd.concat(governing))


def _under_other_models(
    run: Run, sites: list[Site], attenuation: Attenuation, settings: Sensitivity
) -> dict[str, dict[GroundMotion, Floats]]:
    """Each ground's annual maxima under each model to compare."""
    record = load_record(run)
    maxima: dict[str, dict[GroundMotion, Floats]] = defaultdict(dict)
    for name in dict.fromkeys(settings.models):
        if name != attenuation.model:
            places = grounds(sites, attenuation.model_copy(update={"model": name}))
            places = [
                g for g in places if name != "pwri" or g.ground_type in attenuation.coefficients
            ]
            for group, kernel, latitude, longitude in by_motion(record, places):
                for ground, k in zip(group, kernel.maxima(latitude, longitude), strict=True):
                    maxima[ground.label][ground.motion] = k
    return maxima

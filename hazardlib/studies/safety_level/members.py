"""One section, a determinate member as a chain of sections, and an indeterminate beam."""

import numpy as np
import pandas as pd

from hazardlib.arrays import Floats
from hazardlib.config import SafetyLevelStudy
from hazardlib.numerics.roots import find_roots
from hazardlib.reliability import Status, convolution, form, reliability_index, series_system
from hazardlib.studies.variables import variable

_LARGEST_RELATIVE_ERROR = 0.1


def _status(probability: Floats) -> np.ndarray:
    return np.where(np.isnan(probability), "did not converge", str(Status.OK))


def single_section(settings: SafetyLevelStudy = SafetyLevelStudy()) -> pd.DataFrame:
    """P_F = P(R < S) by the convolution integral for each central factor, with FORM's beside it."""
    variables = [
        variable("R", settings.resistance, settings.central_factors),
        variable("S", settings.load),
    ]
    probability = convolution(variables[0], variables[1])
    return pd.DataFrame(
        {
            "central_factor": np.array(settings.central_factors, float),
            "p_failure": probability,
            "beta": reliability_index(probability),
            "p_form": form(lambda R, S: R - S, variables).probability,
            "status": _status(probability),
        }
    )


def chain(settings: SafetyLevelStudy = SafetyLevelStudy()) -> pd.DataFrame:
    """A simply supported beam of one section under a uniform load, cut into equal elements.

    Each element carries the moment at its middle. The product takes their failures as independent,
    and so grows with their number; the fully correlated bound does not.
    """
    resistance = variable("R", settings.resistance, settings.chain_central_factor)
    rows = []
    for count in settings.chain_elements:
        position = (np.arange(count) + 0.5) / count
        each = convolution(resistance, variable("S", settings.load, 4 * position * (1 - position)))
        rows.append((count, *series_system(np.minimum(each, 1))))
    table = pd.DataFrame(rows, columns=["elements", "p_independent", "p_fully_correlated"])
    return table.assign(status=_status(table["p_independent"].to_numpy()))


def indeterminate_beam(
    settings: SafetyLevelStudy = SafetyLevelStudy(), seed: int = 0
) -> pd.DataFrame:
    """P_F of a fixed-ended beam that redistributes moment, for each rotation capacity.

    The first hinge forms at the ends (wL²/12) or at midspan (wL²/24). Further load turns it by
    Δw·L³/24EI, until its rotation capacity is spent or the beam becomes a mechanism. A linear
    analysis gives the same P_F once its load effects are multiplied by the linearisation factor.

    The capacities are simulated, and the load's own distribution is used exactly for each draw.
    That resolves a P_F of 1e-5 with some thousands of draws.
    """
    beam = settings.beam
    draws = np.random.default_rng(seed).standard_normal((2, settings.samples, 1))
    ends = variable("support_moment", beam.support_moment).from_normal(draws[0])
    middle = variable("span_moment", beam.span_moment).from_normal(draws[1])
    load, rotations = variable("load", beam.load), np.array(beam.rotation_capacities, float)
    elastic = np.minimum(12 * ends, 24 * middle) / beam.span_m**2
    redistributed = elastic + 24 * beam.stiffness_knm2 * rotations / beam.span_m**3
    failures = load.sf(np.minimum(redistributed, 8 * (ends + middle) / beam.span_m**2))
    probability = failures.mean(axis=0)
    relative_error = (failures / (probability + 1e-300)).std(axis=0, ddof=1) / np.sqrt(
        settings.samples
    )

    def excess(factor: Floats) -> Floats:
        return np.log(load.sf(elastic / factor).mean(axis=0) + 1e-300) - np.log(
            probability + 1e-300
        )

    # With a large error a few draws carry the whole mean, and neither can be trusted.
    resolved = (probability > 0) & (relative_error < _LARGEST_RELATIVE_ERROR)
    factor = find_roots(excess, 0.05, 1.001, 1e-7)
    return pd.DataFrame(
        {
            "rotation_capacity": rotations,
            "p_failure": np.where(resolved, probability, np.nan),
            "standard_error": np.where(resolved, relative_error * probability, np.nan),
            "p_linear": np.where(resolved, load.sf(elastic).mean(), np.nan),
            "linearisation_factor": np.where(resolved, factor.round(6), np.nan),
            "status": np.where(resolved, str(Status.OK), "too few samples"),
        }
    )

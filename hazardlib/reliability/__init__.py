"""Random variables, FORM, simulation and systems. Nothing here knows of earthquakes or piers.

A limit state is a vectorised function whose arguments are named after the variables, and which
fails where it is negative. Any parameter may be an array: the problems then solve as one batch.
"""

from hazardlib.reliability.calibration import optimise_factors, partial_factors, solve_design
from hazardlib.reliability.form import FormResult, form
from hazardlib.reliability.integration import convolution
from hazardlib.reliability.measures import (
    Status,
    failure_probability,
    reliability_index,
    second_moment_beta,
)
from hazardlib.reliability.simulation import SimulationResult, importance_sampling, monte_carlo
from hazardlib.reliability.sorm import SormResult, sorm
from hazardlib.reliability.systems import series_bounds, series_system
from hazardlib.reliability.variables import (
    Frechet,
    FromDistribution,
    Gumbel,
    Lognormal,
    Normal,
    Variable,
    Weibull,
)

__all__ = [
    "FormResult",
    "Frechet",
    "FromDistribution",
    "Gumbel",
    "Lognormal",
    "Normal",
    "SimulationResult",
    "SormResult",
    "Status",
    "Variable",
    "Weibull",
    "convolution",
    "failure_probability",
    "form",
    "importance_sampling",
    "monte_carlo",
    "optimise_factors",
    "partial_factors",
    "reliability_index",
    "second_moment_beta",
    "series_bounds",
    "series_system",
    "solve_design",
    "sorm",
]

"""Which piers count towards a site's factors."""

from dataclasses import fields

import numpy as np
import pandas as pd

from hazardlib.arrays import Floats
from hazardlib.structures.piers import Sections

_LARGEST_BETA = 38.0  # stands for the infinite β of a pier that cannot yield


def recurs_under(piers: pd.DataFrame) -> Floats:
    """The highest design coefficient under which each design stands; NaN if that is its own.

    A design is a section with its loads: the same pier, built the same way.
    """
    keys = [piers[field.name].round(6) for field in fields(Sections)]
    keys += [piers["series"]] if "series" in piers else []
    own = piers["design_coefficient"]
    highest = own.groupby(keys, dropna=False).transform("max")
    return highest.where(highest > own + 0.000501).to_numpy()


def fences(beta: Floats, multiple: float) -> tuple[float, float]:
    """Tukey's limits: `multiple` interquartile ranges beyond the quartiles."""
    lower, upper = np.quantile(np.clip(beta, -_LARGEST_BETA, _LARGEST_BETA), [0.25, 0.75])
    reach = multiple * (upper - lower) + 1e-9
    low, high = lower - reach, upper + reach
    return (-np.inf if low < -_LARGEST_BETA else low, np.inf if high > _LARGEST_BETA else high)

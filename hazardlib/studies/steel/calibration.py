"""β against the dead load's share: uneven under allowable stress, even with calibrated factors."""

import numpy as np
import pandas as pd

from hazardlib.arrays import Floats
from hazardlib.config import SteelStudy
from hazardlib.reliability import form, optimise_factors
from hazardlib.studies.variables import spread, variable


def calibrate_formats(settings: SteelStudy = SteelStudy()) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The γ_D and γ_L of Σγᵢ·S_ni ≤ R_n that keep FORM's β nearest the target, and β by share.

    `beta_load_factor` is that of the source's lane-load factors, for a tension member.
    """
    shares = np.array(settings.dead_shares, float)

    def betas(gamma_d: float, gamma_l: float) -> Floats:
        strength = gamma_d * shares + gamma_l * (1 - shares)
        variables = [
            variable(name, getattr(settings, name)) for name in ("resistance", "dead", "live")
        ]
        return form(
            lambda resistance, dead, live: (
                strength * resistance - shares * dead - (1 - shares) * live
            ),
            variables,
        ).beta

    before = betas(settings.safety_factor, settings.safety_factor)
    target = before.mean() if settings.target_beta is None else settings.target_beta
    best = optimise_factors(betas, {"gamma_d": 1.4, "gamma_l": 1.9}, target)
    lane, scale = settings.l_load, settings.l_load.overall / settings.phi.tension
    summary = {
        **best.factors,
        **spread(best, target, before),
    }
    by_share = {
        "dead_share": shares,
        "beta_allowable_stress": before,
        "beta_load_factor": betas(scale * lane.dead, scale * lane.live),
        "beta_calibrated": best.betas,
    }
    return pd.DataFrame([summary]), pd.DataFrame(by_share)

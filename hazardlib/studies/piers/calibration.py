"""One site on one ground type: each pier's risk, the screening, and the site's factors."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product

import numpy as np
import pandas as pd

from hazardlib.config import Calibration, Hazard, MaterialFactors, Materials
from hazardlib.errors import InputError
from hazardlib.hazard import Maximum
from hazardlib.reliability import failure_probability, reliability_index
from hazardlib.structures.piers import Sections
from hazardlib.studies.piers.factors import GAMMA_RANGE, PierSet, factored_capacity
from hazardlib.studies.piers.risk import required_steel, yield_probability
from hazardlib.studies.piers.screening import fences, recurs_under
from hazardlib.studies.piers.table import designed_for, for_ground_type

PIER_COLUMNS = [
    *("pier", "k_yield", "p_yield", "beta", "gamma_ra", "kept", "reason"),
    *("tension_steel_cm2", "meets_target"),
]


@dataclass(frozen=True)
class SiteCalibration:
    """`gamma_ra` keeps today's mean yield probability `p_yield`; `gamma_ra_target` gives the
    target's. `piers` has the rows of the design coefficient, with PIER_COLUMNS added.

    Without a design coefficient, `p_yield` and `gamma_ra` are NaN and `piers` is empty. `gamma_ra`
    is also NaN where the piers can hardly yield at all.
    """

    k_k: float
    p_yield: float
    gamma_ra: float
    gamma_ra_target: float
    piers: pd.DataFrame = field(repr=False)


def calibrate(
    annual: Maximum,
    piers: pd.DataFrame,
    design_coefficient: float | None = None,
    *,
    hazard: Hazard = Hazard(),
    materials: Materials = Materials(),
    settings: Calibration = Calibration(),
) -> SiteCalibration:
    """Calibrate γ_ra under the annual distribution of k, with the piers of a pier table."""
    calibrator = Calibrator(piers, hazard, materials, settings)
    table, kept = calibrator.screen(annual, design_coefficient)
    k_k, p_yield, gamma_ra, gamma_ra_target = calibrator.factors(annual, kept)
    return SiteCalibration(k_k, p_yield, gamma_ra, gamma_ra_target, table)


class Calibrator:
    """A pier table and its settings, for calibrating many sites."""

    def __init__(
        self, piers: pd.DataFrame, hazard: Hazard, materials: Materials, settings: Calibration
    ) -> None:
        self.piers, self.hazard, self.materials, self.settings = piers, hazard, materials, settings
        self.recurs = (
            recurs_under(piers) if settings.screening.recurring else np.full(len(piers), np.nan)
        )
        self._sets: dict[tuple, PierSet] = {}

    def pier_set(
        self, sections: Sections, as_built: bool, settings: Calibration | None = None
    ) -> PierSet:
        """Sites that keep the same piers share one set, with the work that it has cached."""
        settings = settings or self.settings
        key = (np.array(list(vars(sections).values())).tobytes(), as_built, settings)
        if key not in self._sets:
            if len(self._sets) > 500:
                self._sets.clear()
            self._sets[key] = PierSet(sections, self.materials, settings, as_built)
        return self._sets[key]

    def pooled(self, ground_type: int | None = None) -> PierSet:
        """Every distinct design, for a place with no design coefficient."""
        rows = for_ground_type(self.piers, ground_type) & np.isnan(self.recurs)
        return self.pier_set(Sections.of(self.piers)[rows], as_built=False)

    def screen(
        self, annual: Maximum, coefficient: float | None, ground_type: int | None = None
    ) -> tuple[pd.DataFrame, PierSet]:
        """Every pier of `coefficient` with its risk and its fate, and the set of those kept."""
        if coefficient is None:
            return pd.DataFrame(columns=PIER_COLUMNS), self.pooled(ground_type)
        rows = designed_for(self.piers, coefficient)
        piers, recurs = self.piers[rows].reset_index(drop=True), self.recurs[rows]
        lifetime, rules = annual.over(self.hazard.service_life_years), self.settings.screening
        p_yield = yield_probability(piers, lifetime, self.materials)
        beta = reliability_index(p_yield)
        reason = np.array(
            ["" if np.isnan(k) else f"recurs under design coefficient {k:g}" for k in recurs],
            object,
        )
        reason[np.isnan(p_yield)] = "the quadrature did not converge"
        kept = reason == ""
        if not kept.any():
            raise InputError(
                f"no pier of design coefficient {coefficient:g} is left to count: the first "
                f"{reason[0]}. Add piers, or set calibration.screening.recurring to false."
            )
        low, high = (
            (-np.inf, np.inf) if rules.outliers == "keep" else fences(beta[kept], rules.fence_iqr)
        )
        outliers = np.flatnonzero(kept & ((beta < low) | (beta > high)))
        for row in outliers:
            side = f"below {low:.3f}" if beta[row] < low else f"above {high:.3f}"
            reason[row], kept[row] = f"outlier: beta {beta[row]:.3f} is {side}", False
        if rules.outliers == "reinforce" and outliers.size:
            wanted = failure_probability(np.clip(beta[outliers], low, high))
            steel = required_steel(piers.iloc[outliers], lifetime, wanted, self.materials)
            piers = piers.astype({"tension_steel_cm2": float})
            for row, area in zip(outliers[steel > 0], steel[steel > 0], strict=True):
                reason[row] += f"; re-reinforced from {piers.loc[row, 'tension_steel_cm2']:g} cm2"
                piers.loc[row, "tension_steel_cm2"], kept[row] = area, True
            p_yield = yield_probability(piers, lifetime, self.materials)
        sections = Sections.of(piers)
        mean = sections.yield_moment(
            self.materials.concrete.mean_mpa, self.materials.steel.mean_mpa
        )
        capacity = factored_capacity(sections, self.materials, self.settings)
        table = piers.assign(
            k_yield=mean / sections.seismic_moment_knm,
            p_yield=p_yield,
            beta=reliability_index(p_yield),
            gamma_ra=capacity / (lifetime.ppf(self.hazard.fractile) * sections.seismic_moment_knm),
            kept=kept,
            reason=reason,
            meets_target=p_yield <= self.settings.target_yield_probability,
        )
        return table, self.pier_set(sections[kept], as_built=True)

    def factors(self, annual: Maximum, kept: PierSet) -> list[float]:
        """The site's FACTORS. Refuses a target that no factor reaches."""
        values = kept.factors(annual, self.hazard).tolist()
        if np.isnan(values[-1]):
            raise InputError(
                f"calibration.target_yield_probability {self.settings.target_yield_probability:g} "
                f"is unreachable: no γ_ra between {GAMMA_RANGE[0]:g} and {GAMMA_RANGE[1]:g} gives "
                "it. Choose a less extreme target."
            )
        return values

    def material_factors(
        self, annual: Maximum, kept: PierSet, grid: MaterialFactors
    ) -> Iterator[tuple[float, ...]]:
        """Rows of γ_mc, γ_ms, P_y and the γ_ra that goes with them."""
        own, lifetime = self.settings, annual.over(self.hazard.service_life_years)
        k_k = lifetime.ppf(self.hazard.fractile)
        targets = np.unique([*grid.yield_probabilities, own.target_yield_probability])
        for mc, ms in product(
            sorted({*grid.gamma_mc, own.gamma_mc}), sorted({*grid.gamma_ms, own.gamma_ms})
        ):
            settings = own.model_copy(update={"gamma_mc": mc, "gamma_ms": ms})
            gammas = self.pier_set(kept.sections, kept.as_built, settings).gamma_ra(
                lifetime, k_k, targets
            )
            yield from ((mc, ms, p, gamma) for p, gamma in zip(targets, gammas, strict=True))

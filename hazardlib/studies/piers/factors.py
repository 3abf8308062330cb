"""The site factors of a set of piers, for a batch of hazards."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hazardlib.arrays import Floats, Values
from hazardlib.config import Calibration, Hazard, Materials
from hazardlib.hazard import Maximum
from hazardlib.numerics.roots import find_roots
from hazardlib.reliability.mixture import NormalMixture
from hazardlib.structures.piers import Sections
from hazardlib.studies.piers.risk import capacity_mixture

FACTORS = ("k_k", "p_yield", "gamma_ra", "gamma_ra_target")
GAMMA_RANGE = (0.02, 50.0)
_RESOLVED = 1e-12, 1 - 1e-6  # below the first, a mean probability is given as 0


def factored_capacity(sections: Sections, materials: Materials, settings: Calibration) -> Floats:
    """R: the yield moment at the characteristic strengths over their material factors."""
    return sections.yield_moment(
        materials.concrete.characteristic_mpa / settings.gamma_mc,
        materials.steel.characteristic_mpa / settings.gamma_ms,
    )


@dataclass(frozen=True)
class PierSet:
    """The kept piers. `as_built` is False where a place has no design coefficient."""

    sections: Sections
    materials: Materials
    settings: Calibration
    as_built: bool

    @cached_property
    def _k_yield(self) -> NormalMixture:
        return capacity_mixture(self.sections, self.materials, self.sections.seismic_moment_knm)

    @cached_property
    def _overstrength(self) -> NormalMixture:
        """k_yield over γ·k_k, for piers loaded to their factored capacity."""
        capacity = factored_capacity(self.sections, self.materials, self.settings)
        if self.settings.loading == "common":
            load = self.sections.seismic_moment_knm
            capacity = load * np.mean(capacity / load)
        return capacity_mixture(self.sections, self.materials, capacity)

    def gamma_ra(self, lifetime: Maximum, k_k: Values, probability: Values) -> Floats:
        """The γ at which P̄(γ) is `probability`; NaN if there is none in GAMMA_RANGE."""
        mixture, k_max = self._overstrength, lifetime.greatest

        def excess(log_design: Floats) -> Floats:
            design = np.exp(log_design)  # γ·k_k
            mean = mixture.failure_probability(lambda x: lifetime.sf(design * x), k_max / design)
            return np.log(mean + 1e-300) - np.log(probability)

        with np.errstate(all="ignore"):
            resolved = np.greater(probability, _RESOLVED[0]) & np.less(probability, _RESOLVED[1])
            # The answers if every pier were the strongest, or the weakest.
            load = np.where(resolved, lifetime.isf(probability), np.nan)
            ends = np.log(load / mixture.high), np.log(load / mixture.low)
            gamma = np.exp(find_roots(excess, *ends, tolerance=1e-10)) / k_k
        return np.where((gamma > GAMMA_RANGE[0]) & (gamma < GAMMA_RANGE[1]), gamma, np.nan)

    def factors(self, annual: Maximum, hazard: Hazard) -> Floats:
        """The FACTORS, along the first axis."""
        lifetime = annual.over(hazard.service_life_years)
        k_k = lifetime.ppf(hazard.fractile)
        target = self.gamma_ra(lifetime, k_k, self.settings.target_yield_probability)
        p_yield = current = np.full(np.shape(k_k), np.nan)
        if self.as_built:
            p_yield = np.minimum(
                self._k_yield.failure_probability(lifetime.sf, lifetime.greatest), 1
            )
            p_yield = np.where(p_yield < _RESOLVED[0], 0, p_yield)
            current = self.gamma_ra(lifetime, k_k, p_yield)
        return np.array([k_k, p_yield, current, target])

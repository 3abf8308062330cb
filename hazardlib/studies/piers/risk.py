"""A pier's probability of yielding, and the steel that gives a wanted one.

P_y = E[1 − G(M_y(f_c, f_y)/S₁)]. M_y is linear in f_y, so for a given f_c it is normal, and the
kink where k_yield meets k_max is simply the upper limit of the inner integral.
"""

import numpy as np
import pandas as pd
from scipy.special import ndtr

from hazardlib.arrays import Floats, Ints, Values
from hazardlib.config import Materials
from hazardlib.hazard import Maximum
from hazardlib.numerics.quadrature import (
    hermite,
    legendre,
    normal_density,
    normal_integral,
    refine,
    weighted_sum,
)
from hazardlib.numerics.roots import find_roots
from hazardlib.reliability.mixture import NormalMixture
from hazardlib.structures.piers import Sections

_TOLERANCE = 2e-6
_FLOOR = 1e-20
_CLEAR_OF_KINK = 6.5  # deviations
_BLOCK = 30_000  # values at a time, to stay in the processor's cache
_LEAST_STEEL_RATIO = 1e-4


def yield_probability(
    piers: pd.DataFrame, hazard: Maximum, materials: Materials = Materials()
) -> Floats:
    """P_y of each pier under the service life's `hazard`, to a relative 1e-5.

    It is 0 below 1e-20, and NaN for a pier whose quadrature did not converge.
    """
    return probability_of_yield(Sections.of(piers), hazard, materials)


def _given_concrete(sections: Sections, materials: Materials, z: Floats) -> tuple[Floats, Floats]:
    """The mean of M_y with the concrete z deviations from its own mean, and the deviation."""
    concrete, steel = materials.concrete, materials.steel
    means = sections.yield_moment(concrete.mean_mpa * (1 + concrete.cov * z), steel.mean_mpa)
    return means, sections.moment_per_steel_mpa * steel.mean_mpa * steel.cov


def _concrete_rule(sections: Sections, materials: Materials, size: int) -> tuple[Floats, Floats]:
    """Nodes in deviations of f_c, and their weights, by node and pier.

    Up to 6 nodes are Gauss–Hermite's. More are for a concrete whose scatter reaches the strength at
    which the axial force alone crushes it: M_y is constant below there, and steep just above.
    """
    if size <= 6:
        nodes, weights = hermite(size)
        return nodes[:, None], weights[:, None]
    concrete = materials.concrete
    crushed = np.maximum((sections.axial_ratio(concrete.mean_mpa) - 1) / concrete.cov, -12)
    t, weights = (values[:, None] for values in legendre(10, size // 10))
    z = crushed + (7 - crushed) * t**2
    weights = 2 * (7 - crushed) * t * weights * normal_density(z)
    return np.vstack([crushed, z]), np.vstack([ndtr(crushed), weights])


def probability_of_yield(sections: Sections, hazard: Maximum, materials: Materials) -> Floats:
    k_max = float(hazard.greatest)

    def k_yield(rows: Ints, z: Floats) -> tuple[Floats, Floats]:
        chosen = sections[rows]
        means, deviation = _given_concrete(chosen, materials, z)
        return means / chosen.seismic_moment_knm, deviation / chosen.seismic_moment_knm

    def blocks(rows: Ints, nodes: int) -> list[Ints]:
        return np.array_split(rows, min(len(rows) * nodes // _BLOCK + 1, len(rows)))

    def smooth(level: tuple[int, int], rows: Ints) -> Floats:
        (outer, outer_weights), (inner, inner_weights) = map(hermite, level)
        parts = []
        for block in blocks(rows, level[0] * level[1]):
            means, deviation = k_yield(block, outer[:, None])
            exceeded = hazard.sf(means + deviation * inner[:, None, None])
            parts.append(weighted_sum(outer_weights, weighted_sum(inner_weights, exceeded)))
        return np.concatenate(parts)

    def kinked(level: tuple[int, int, float], rows: Ints) -> Floats:
        size, panels, reach = level
        parts = []
        for block in blocks(rows, size * panels * 12):
            outer, weights = _concrete_rule(sections[block], materials, size)
            means, deviation = k_yield(block, outer)
            kink = (k_max - means) / deviation
            given = normal_integral(
                lambda z: hazard.sf(means + deviation * z),  # noqa: B023
                -np.hypot(np.minimum(kink, 0), reach),
                np.minimum(kink, 6.5),
                panels,
            )
            parts.append((weights * given).sum(axis=0))
        return np.concatenate(parts)

    everything = np.arange(len(sections.width_m))
    result = np.full(len(everything), np.nan)
    (strong,), deviation = k_yield(everything, np.array([[3.0]]))
    clear = everything[strong + _CLEAR_OF_KINK * deviation < k_max]
    result[clear] = refine(smooth, ((2, 4), (3, 6), (5, 10)), clear, _TOLERANCE, _FLOOR)
    rest = everything[np.isnan(result)]
    levels = [(2, 2, 6.5), (3, 3, 7.5), (6, 4, 9.0)]
    levels += [(40 * 2**n, 5 + 2 * n, 10.0 + n) for n in range(7)]
    result[rest] = refine(kinked, levels, rest, _TOLERANCE, _FLOOR)
    return np.minimum(result, 1)


def required_steel(
    piers: pd.DataFrame, hazard: Maximum, probability: Values, materials: Materials = Materials()
) -> Floats:
    """The tension steel in cm² at which each pier's P_y equals `probability`.

    It is 0 where the axial force alone is enough. Minimum and maximum steel are not checked.
    """
    sections, steel = Sections.of(piers), materials.steel
    least = _LEAST_STEEL_RATIO * 1e4 * sections.width_m * sections.depth_m
    per_cm2 = sections.moment_per_steel_mpa / sections.tension_steel_cm2 * steel.mean_mpa
    needed = hazard.isf(probability) * sections.seismic_moment_knm
    axial = sections.axial_moment(materials.concrete.mean_mpa)

    def excess(log_area: Floats) -> Floats:
        reached = probability_of_yield(sections.with_steel(np.exp(log_area)), hazard, materials)
        return np.log(reached + 1e-300) - np.log(probability)

    # The answer lies near the steel for which the mean M_y just meets the load: look there first.
    area = np.full(len(least), np.nan)
    for factors in ((0.9, 1.15), (0.0, 30.0)):
        if np.isnan(area).any():
            low, high = np.log(np.maximum((np.outer(factors, needed) - axial) / per_cm2, least))
            area = np.where(np.isnan(area), np.exp(find_roots(excess, low, high, 1e-7)), area)
    if np.isnan(area).any():
        area[np.isnan(area) & (excess(np.log(least)) < 0)] = 0
    return area


def capacity_mixture(sections: Sections, materials: Materials, unit: Floats) -> NormalMixture:
    """The distribution of M_y/`unit` for a pier picked at random."""
    (weak, mean), deviation = _given_concrete(sections, materials, np.array([[-4.0], [0.0]]))
    concrete_matters = ((mean - weak) / deviation).max() > 1.5 or materials.concrete.cov > 0.1
    nodes, weights = _concrete_rule(sections, materials, 120 if concrete_matters else 5)
    means, deviation = _given_concrete(sections, materials, nodes)
    return NormalMixture.of(weights / len(unit), means / unit, deviation / unit)

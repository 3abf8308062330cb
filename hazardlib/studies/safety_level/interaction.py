"""Loads and strength in one plane: axial force against moment.

A contour at level r is the edge of what the variables can give within r deviations of their
medians in standard normal space, where density is equal on every sphere. For normal loads it is
exactly the ellipse of equal density in the plane. The load contour at r_S and the strength contour
at r_R touch at the design point when r_S² + r_R² = β².
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from hazardlib.arrays import Floats
from hazardlib.reliability import Variable, form, importance_sampling
from hazardlib.structures import Section

LEVELS = (1.0, 2.0, 3.0)


class SectionLoad(NamedTuple):
    """A load, with the axial force and moment that one unit of it causes."""

    variable: Variable
    axial_kn: float
    moment_knm: float


def interaction_diagram(
    section: Section,
    concrete_mpa: Variable,
    steel_mpa: Variable,
    loads: Sequence[SectionLoad],
    *,
    samples: int,
    seed: int,
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The failure probability by FORM and by importance sampling, and the diagram's contours."""

    def effects(values: dict[str, Floats]) -> tuple[Floats, Floats]:
        axial = sum(load.axial_kn * values[load.variable.name] for load in loads)
        moment = sum(load.moment_knm * values[load.variable.name] for load in loads)
        return np.asarray(axial), np.asarray(moment)

    def margin(**values: Floats) -> Floats:
        return section.margin(*effects(values), values[concrete_mpa.name], values[steel_mpa.name])

    result = form(margin, [concrete_mpa, steel_mpa, *(load.variable for load in loads)])
    sampled = importance_sampling(result, samples=samples, seed=seed)
    axial, moment = effects(result.design_point)
    beta = float(result.beta)
    strength_level = abs(beta) * math.hypot(
        result.alpha[concrete_mpa.name], result.alpha[steel_mpa.name]
    )
    load_level = math.sqrt(abs(beta**2 - strength_level**2))
    summary = {
        "beta": result.beta,
        "p_form": result.probability,
        "p_failure": sampled.probability,
        "standard_error": sampled.standard_error,
        "axial_kn": float(axial),
        "moment_knm": float(moment),
        "load_level": load_level,
        "strength_level": strength_level,
        "status": str(sampled.status),
    }
    curves = [("load", level, _load_contour(loads, level)) for level in LEVELS]
    curves += [
        ("strength", r, _strength_contour(section, concrete_mpa, steel_mpa, r))
        for r in (0.0, *LEVELS)
    ]
    if result.beta > 0:
        curves.append(("design_load", load_level, _load_contour(loads, load_level)))
        contour = _strength_contour(section, concrete_mpa, steel_mpa, strength_level)
        curves.append(("design_strength", strength_level, contour))
    tables = (
        pd.DataFrame(
            {"curve": name, "level": level, "axial_kn": points[0], "moment_knm": points[1]}
        )
        for name, level, points in curves
    )
    return pd.DataFrame([summary]), pd.concat(tables, ignore_index=True)


def _load_contour(loads: Sequence[SectionLoad], level: float) -> Floats:
    """In each direction of the plane, the farthest effect of a point on the sphere."""
    unit = np.array([(load.axial_kn, load.moment_knm) for load in loads])

    def values(u: Floats) -> Floats:
        return np.array(
            [load.variable.from_normal(row) for load, row in zip(loads, u, strict=True)]
        )

    spread = np.ptp(values(np.tile([-1.0, 1.0], (len(loads), 1))), axis=1)
    scale = np.linalg.norm(unit * spread[:, None], axis=0) + 1e-12
    angles = np.linspace(0, 2 * np.pi, 73) + 0.01
    gain = (unit[:, :, None] * np.array([np.cos(angles), np.sin(angles)]) / scale[:, None]).sum(
        axis=1
    )
    u = np.zeros_like(gain)
    for _ in range(40):  # at the farthest point, u is parallel to the gradient
        gradient = gain * (values(u + 1e-4) - values(u - 1e-4))
        u = u / 2 + level * gradient / (np.linalg.norm(gradient, axis=0) + 1e-300)
        u *= level / (np.linalg.norm(u, axis=0) + 1e-300)
    return (unit[:, :, None] * values(u)[:, None]).sum(axis=0)


def _strength_contour(
    section: Section, concrete: Variable, steel: Variable, level: float
) -> Floats:
    """The inner envelope of the interaction curves for strengths `level` deviations low."""
    angles = np.linspace(0, np.pi / 2, 19)[:, None]
    strengths = (
        concrete.from_normal(-level * np.cos(angles)),
        steel.from_normal(-level * np.sin(angles)),
    )
    least, most = (section.strength(end, *strengths)[0] for end in (0.0, 1.0))
    axial = np.linspace(least.max(), most.min(), 61)

    def sides() -> Iterator[Floats]:
        yield np.array([axial, section.moment_capacity(axial, *strengths).min(axis=0)])
        yield np.array([axial, -section.flipped().moment_capacity(axial, *strengths).min(axis=0)])[
            :, ::-1
        ]

    return np.hstack(list(sides()))

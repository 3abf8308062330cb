"""The reliability index, the failure probability, and how a calculation ended."""

from enum import StrEnum

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr, ndtri

from hazardlib.arrays import Floats


class Status(StrEnum):
    """Anything but `OK` comes with NaN in place of the result."""

    OK = "ok"
    ITERATION_LIMIT = "iteration limit"
    NOT_FINITE = "limit state not finite"
    ZERO_GRADIENT = "zero gradient"
    UNREACHABLE = "failure not reached"
    NOT_NEAREST = "not the nearest point"
    TOO_CURVED = "too curved for SORM"
    NO_FAILURES = "no failures"
    NO_SOLUTION = "no solution in range"


def failure_probability(beta: ArrayLike) -> Floats:
    """Φ(−β), accurate far into the tail.

    >>> print(f"{failure_probability(8):.5e}")
    6.22096e-16
    """
    return ndtr(np.negative(beta))


def reliability_index(probability: ArrayLike) -> Floats:
    """β = −Φ⁻¹(P)."""
    return -ndtri(probability)


def second_moment_beta(
    mean_r: ArrayLike,
    std_r: ArrayLike,
    mean_s: ArrayLike,
    std_s: ArrayLike,
    *,
    lognormal: bool = False,
) -> Floats:
    """(m_R − m_S)/√(σ_R² + σ_S²), or in the lognormal format ln(m_R/m_S)/√(V_R² + V_S²)."""
    if lognormal:
        spread = np.hypot(np.divide(std_r, mean_r), np.divide(std_s, mean_s))
        return np.log(np.divide(mean_r, mean_s)) / spread
    return np.subtract(mean_r, mean_s) / np.hypot(std_r, std_s)

"""Failure probabilities by simulation."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import betaincinv

from hazardlib.arrays import Floats, Ints
from hazardlib.errors import InputError
from hazardlib.reliability.form import FormResult
from hazardlib.reliability.measures import Status, reliability_index
from hazardlib.reliability.problem import Correlation, LimitState, Problem
from hazardlib.reliability.variables import Variable

Seed = int | Sequence[int]
_BLOCK = 1 << 18  # values at a time


@dataclass(frozen=True)
class SimulationResult:
    """An estimate with its standard error, and a one-sided 95 % upper bound.

    Without a single failure the estimate is NaN, not 0; plain Monte Carlo still gives the bound.
    """

    probability: Floats
    standard_error: Floats
    upper_bound: Floats
    failures: Ints
    samples: int
    status: np.ndarray

    @property
    def beta(self) -> Floats:
        return reliability_index(self.probability)


def monte_carlo(
    limit_state: LimitState,
    variables: Sequence[Variable],
    correlation: Correlation = None,
    *,
    samples: int,
    seed: Seed,
) -> SimulationResult:
    """Count failures among `samples` draws. The problems of a batch share the same draws."""
    problem = Problem(limit_state, variables, correlation)
    return _simulate(problem, None, np.full(problem.size, Status.OK, object), samples, seed)


def importance_sampling(first_order: FormResult, *, samples: int, seed: Seed) -> SimulationResult:
    """Draw around FORM's design point, and weight each failure by the ratio of the densities."""
    status = np.array(first_order.status, object, ndmin=1)
    # Where the medians fail, failure is not rare and needs no shift.
    centre = np.where(np.atleast_1d(first_order.beta) > 0, first_order._u, 0)
    return _simulate(first_order._problem, centre, status, samples, seed)


def _simulate(
    problem: Problem, centre: Floats | None, status: np.ndarray, samples: int, seed: Seed
) -> SimulationResult:
    if samples < 2:
        raise InputError("samples must be 2 or more.")
    generator = np.random.default_rng(seed)
    failures, total, squares = np.zeros(problem.size, int), *np.zeros((2, problem.size))
    broken = np.zeros(problem.size, bool)
    block = max(_BLOCK // problem.size, 1)
    for start in range(0, samples, block):
        draws = generator.standard_normal((min(block, samples - start), len(problem.names)))
        draws = draws.T[:, :, None]
        margin = problem.margin(draws if centre is None else draws + centre[:, None])
        weights = failed = margin < 0
        if centre is not None:
            weights = failed * np.exp(
                -(centre[:, None] * (draws + centre[:, None] / 2)).sum(axis=0)
            )
        broken |= np.isnan(margin).any(axis=0)
        failures += failed.sum(axis=0)
        total += weights.sum(axis=0)
        squares += (weights * weights).sum(axis=0)
    status[(status == Status.OK) & broken] = Status.NOT_FINITE
    usable = status == Status.OK
    status[usable & (failures == 0)] = Status.NO_FAILURES
    mean = np.where(status == Status.OK, total / samples, np.nan)
    error = np.sqrt(np.maximum(squares / samples - mean**2, 0) / (samples - 1))
    bound = np.minimum(mean + 1.6449 * error, 1)
    if centre is None:  # Clopper and Pearson's exact bound
        exact = betaincinv(failures + 1, np.maximum(samples - failures, 1e-300), 0.95)
        bound = np.where(usable, np.where(failures == samples, 1, exact), np.nan)
    shaped = problem.shaped
    return SimulationResult(
        shaped(mean), shaped(error), shaped(bound), shaped(failures), samples, shaped(status)
    )

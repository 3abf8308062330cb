"""The first-order reliability method, for a batch of problems."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from hazardlib.arrays import Floats, Mask
from hazardlib.reliability.measures import Status, failure_probability
from hazardlib.reliability.problem import Correlation, LimitState, Problem
from hazardlib.reliability.variables import Variable

_FARTHEST = 37.0  # Φ(−β) underflows beyond
_LONGEST_STEP = 4.0
_STATUSES = np.array(list(Status), object)
_CODE = {status: code for code, status in enumerate(Status)}


@dataclass(frozen=True)
class FormResult:
    """Scalars for a single problem, arrays for a batch; NaN wherever `status` is not OK.

    `alpha` is positive for a variable whose increase leads to failure, and its squares sum to 1.
    With correlation it is the importance vector of the correlated normal variables.
    """

    beta: Floats
    status: np.ndarray
    design_point: dict[str, Floats]
    alpha: dict[str, Floats]
    iterations: np.ndarray
    _problem: Problem = field(repr=False)
    _u: Floats = field(repr=False)
    _normal: Floats = field(repr=False)  # unit normal in u, pointing into failure

    @property
    def probability(self) -> Floats:
        return failure_probability(self.beta)

    @property
    def converged(self) -> Mask:
        return ~np.isnan(self.beta)


def form(
    limit_state: LimitState,
    variables: Sequence[Variable],
    correlation: Correlation = None,
    *,
    tolerance: float = 1e-6,
    max_iterations: int = 100,
) -> FormResult:
    """Find the point of the limit state nearest the origin in standard normal space.

    β is negative when the medians fail. `correlation` is a matrix, or ``{("R", "S"): 0.3}``, of the
    physical variables. The search is sequential quadratic programming with BFGS updates and a line
    search; its first step is Hasofer and Lind's. Like any FORM it finds a local minimum: where
    there are several failure modes, give each its own limit state, or check by simulation.

    >>> from hazardlib.reliability import Gumbel, Lognormal
    >>> variables = [Lognormal("R", 4.78, std=1), Gumbel("S", 2, std=0.8)]
    >>> print(f"{form(lambda R, S: R - S, variables).beta:.5f}")
    2.12152
    """
    problem = Problem(limit_state, variables, correlation)
    with np.errstate(all="ignore"):
        search = _Search(problem)
        for iteration in range(max_iterations + 1):
            search.judge(tolerance, first=iteration == 0)
            if iteration == max_iterations or not search.active.any():
                break
            search.advance(first=iteration == 0)
        good = search.code == _CODE[Status.OK]
        normal = np.where(good, -_unit(search.gradient), np.nan)
        beta = _dot(normal, search.u) + search.g / _length(search.gradient)
        alpha = np.where(good, -_unit(search.slopes), np.nan)
        values = problem.physical(search.u)
    return FormResult(
        problem.shaped(beta),
        problem.shaped(_STATUSES[search.code]),
        {
            n: problem.shaped(np.where(good, x, np.nan))
            for n, x in zip(problem.names, values, strict=True)
        },
        {n: problem.shaped(a) for n, a in zip(problem.names, alpha, strict=True)},
        problem.shaped(search.iterations),
        problem,
        np.where(good, search.u, 0),
        normal,
    )


def _dot(a: Floats, b: Floats) -> Floats:
    return np.einsum("i...,i...->...", a, b)


def _length(a: Floats) -> Floats:
    return np.sqrt(_dot(a, a))


def _unit(a: Floats) -> Floats:
    return a / _length(a)


class _Search:
    """Minimises ½|u|² subject to g(u) = 0. Finished problems stay in the arrays, unmoved."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        count = len(problem.names)
        self.u = np.zeros((count, problem.size))
        self.g = self.g_origin = problem.margin(self.u)
        self.gradient, self.slopes = problem.gradients(self.u)
        self.identity = np.eye(count)[:, :, None]
        self.inverse = self.identity * np.ones(problem.size)  # of the Lagrangian's Hessian
        self.code = np.full(problem.size, _CODE[Status.ITERATION_LIMIT])
        self.active = np.ones(problem.size, bool)
        self.iterations = np.zeros(problem.size, int)

    def finish(self, rows: Mask, status: Status) -> None:
        self.code[rows & self.active] = _CODE[status]
        self.active &= ~rows

    def judge(self, tolerance: float, first: bool) -> None:
        slope, distance = _length(self.gradient), _length(self.u)
        self.finish(~np.isfinite(self.g + slope), Status.NOT_FINITE)
        flat = slope <= 1e-11 * np.abs(self.g)
        self.finish(flat, Status.ZERO_GRADIENT if first else Status.UNREACHABLE)
        self.finish(distance > _FARTHEST, Status.UNREACHABLE)
        normal = -self.gradient / slope
        along = _dot(normal, self.u)
        # β errs by the square of the sideways offset, which can therefore be looser.
        aligned = _length(self.u - along * normal) <= 10 * tolerance * np.maximum(distance, 1)
        found = aligned & (np.abs(self.g) <= tolerance * slope)
        self.finish(found & (along * np.sign(self.g_origin) < -tolerance), Status.NOT_NEAREST)
        self.finish(found, Status.OK)

    def advance(self, first: bool) -> None:
        toward, back = (np.einsum("ijb,jb->ib", self.inverse, v) for v in (self.gradient, self.u))
        multiplier = (self.g - _dot(self.gradient, back)) / _dot(self.gradient, toward)
        step = -(back + multiplier * toward)
        if first:
            # Leave any line of symmetry, along which the search would end at a saddle.
            nudge = 0.01 * np.sin(2.4 * np.arange(1.0, len(step) + 1))[:, None]
            step = step + nudge * np.minimum(_length(step), 1)
        step = np.where(self.active, step * np.minimum(1, _LONGEST_STEP / _length(step)), 0)
        step = self._shortened(np.nan_to_num(step), penalty=2 * np.abs(multiplier))
        self.u = self.u + step
        self.iterations += self.active
        before = self.gradient
        self.gradient, self.slopes = self.problem.gradients(self.u)
        self._update(step, step + multiplier * (self.gradient - before))

    def _shortened(self, step: Floats, penalty: Floats) -> Floats:
        """Halve each step until it lowers ½|u|² + penalty·|g|."""
        merit = _dot(self.u, self.u) / 2 + penalty * np.abs(self.g)
        descent = np.minimum(
            _dot(self.u, step) + penalty * np.sign(self.g) * _dot(self.gradient, step), 0
        )
        # Near the solution a good step can raise the merit slightly (Maratos' effect).
        merit = np.where(_length(step) < 1e-3, np.inf, merit)
        for halvings in range(14):
            trial = self.u + step
            g = self.problem.margin(trial)
            better = (
                _dot(trial, trial) / 2 + penalty * np.abs(g) <= merit + 0.1 * descent / 2**halvings
            )
            refused = self.active & ~better
            if not refused.any():
                break
            step = np.where(refused, step / 2, step)
        self.finish(refused & ~np.isfinite(g), Status.NOT_FINITE)
        self.finish(refused, Status.UNREACHABLE)
        self.g = g
        return step

    def _update(self, s: Floats, y: Floats) -> None:
        """BFGS, starting afresh where the curvature along the step is small, negative or wild."""
        curvature, length2 = _dot(s, y), _dot(s, s)
        moved = np.einsum("ijb,jb->ib", self.inverse, y)
        half = (s * (1 + _dot(y, moved) / curvature) / 2 - moved) / curvature
        change = half[:, None] * s
        sound = (curvature > 0.02 * length2) & (_dot(y, y) < 1e3 * curvature)
        self.inverse = np.where(sound, self.inverse + change + change.swapaxes(0, 1), self.identity)

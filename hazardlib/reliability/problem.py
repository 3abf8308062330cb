"""A limit state in the space of independent standard normal variables (Nataf's model)."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from hazardlib.arrays import Floats
from hazardlib.errors import InputError
from hazardlib.numerics.quadrature import hermite, weighted_sum
from hazardlib.numerics.roots import find_roots
from hazardlib.reliability.variables import Variable

LimitState = Callable[..., ArrayLike]
Correlation = Mapping[tuple[str, str], ArrayLike] | ArrayLike | None


class Problem:
    """Points have the shape (variable, ..., batch); a single problem is a batch of one."""

    def __init__(
        self,
        limit_state: LimitState,
        variables: Sequence[Variable],
        correlation: Correlation = None,
    ) -> None:
        self.limit_state, self.variables = limit_state, list(variables)
        self.names = [variable.name for variable in self.variables]
        if not self.names or len(set(self.names)) < len(self.names):
            raise InputError(
                f"give one or more variables, each with its own name; got {self.names}."
            )
        self.factor = None if correlation is None else _nataf(self.variables, correlation)
        with np.errstate(all="ignore"):
            medians = [variable.from_normal(np.zeros(())) for variable in self.variables]
            shapes = [np.shape(value) for value in (*medians, self.at(medians))]
        if self.factor is not None and self.factor.shape[-1] > 1:
            shapes.append(self.factor.shape[-1:])
        self.shape = np.broadcast_shapes(*shapes)
        if len(self.shape) > 1:
            raise InputError("a batch has one dimension; flatten the parameters with ravel().")
        self.size = int(np.prod(self.shape))

    def at(self, values: Sequence[Floats]) -> Floats:
        """The limit state at physical values."""
        return np.asarray(self.limit_state(**dict(zip(self.names, values, strict=True))), float)

    def correlated(self, u: Floats) -> Floats:
        return u if self.factor is None else np.einsum("ij...,j...->i...", self.factor, u)

    def physical(self, u: Floats) -> list[Floats]:
        return [v.from_normal(z) for v, z in zip(self.variables, self.correlated(u), strict=True)]

    def margin(self, u: Floats) -> Floats:
        with np.errstate(all="ignore"):
            return np.broadcast_to(self.at(self.physical(u)), (*u.shape[1:-1], self.size))

    def gradients(self, u: Floats, step: float = 1e-4) -> tuple[Floats, Floats]:
        """Central differences with respect to u, and to the correlated normal variables."""
        offsets = np.array([[0.0], [step], [-step]])
        normals = zip(self.variables, self.correlated(u), strict=True)
        values = [variable.from_normal(z + offsets) for variable, z in normals]
        slopes = np.empty_like(u)
        for i in range(len(values)):
            pair = self.at([x[1:] if i == j else x[0] for j, x in enumerate(values)])
            above, below = np.broadcast_to(pair, (2, self.size))
            slopes[i] = (above - below) / (2 * step)
        if self.factor is None:
            return slopes, slopes
        return np.einsum("ji...,j...->i...", self.factor, slopes), slopes

    def shaped(self, values: np.ndarray) -> np.ndarray:
        """A result along the batch, as a scalar if the problem is single."""
        return values.reshape(self.shape)[()]


def _nataf(variables: list[Variable], correlation: Correlation) -> Floats:
    """Cholesky factor (i, j, batch) of the normal correlations that give the physical ones."""
    names = [variable.name for variable in variables]
    if not isinstance(correlation, Mapping):
        given = np.asarray(correlation, float)
        square = given.shape == (len(names),) * 2
        if not (square and np.allclose(given, given.T) and np.allclose(np.diag(given), 1)):
            raise InputError(
                f"correlation must be a symmetric matrix of {names}, with 1 on its diagonal."
            )
        correlation = {(names[i], names[j]): given[i, j] for i, j in np.argwhere(np.triu(given, 1))}
    pairs = {}
    for (first, second), value in correlation.items():
        if first == second or not {first, second} <= set(names):
            raise InputError(f"correlation of {first} and {second}: name two of {names}.")
        i, j = names.index(first), names.index(second)
        pairs[i, j] = _normal_correlation(variables[i], variables[j], np.atleast_1d(value))
    matrix = np.tile(np.eye(len(names)), (max(map(len, pairs.values()), default=1), 1, 1))
    for (i, j), value in pairs.items():
        matrix[:, i, j] = matrix[:, j, i] = value
    try:
        return np.moveaxis(np.linalg.cholesky(matrix), 0, -1)
    except np.linalg.LinAlgError:
        raise InputError(f"the correlations of {names} contradict one another.") from None


def _normal_correlation(first: Variable, second: Variable, physical: Floats) -> Floats:
    nodes, weights = hermite(32)
    z = nodes[:, None]
    x, y = first.from_normal(z), second.from_normal(z)
    mean_y = weighted_sum(weights, y)
    x = x - weighted_sum(weights, x)
    spread = np.sqrt(weighted_sum(weights, x**2) * weighted_sum(weights, (y - mean_y) ** 2))

    def gap(rho: Floats) -> Floats:
        y = second.from_normal(rho * z + np.sqrt(1 - rho**2) * z[:, None])
        return weighted_sum(weights, x * weighted_sum(weights, y - mean_y)) / spread - physical

    rho = find_roots(gap, -1 + 1e-9, 1 - 1e-9, 1e-12)
    if np.isnan(rho).any():
        raise InputError(
            f"{first.name} and {second.name} cannot have a correlation of "
            f"{np.broadcast_to(physical, rho.shape)[np.isnan(rho)][0]:g} with these distributions."
        )
    return rho

"""The mean over a disc of something that depends only on the distance from an epicentre.

The mean is an integral over that distance r, weighted by the arc of radius r that lies inside the
disc. The arc's length has square-root ends at |R − Δ| and R + Δ.
"""

from collections.abc import Callable
from functools import cache

import numpy as np

from hazardlib.arrays import Floats, Ints
from hazardlib.geodesy import MEAN_RADIUS_KM
from hazardlib.numerics.quadrature import legendre

#: The value for the pairs `rows`, at distances with one row for each node.
Profile = Callable[[Floats, Ints], Floats]

_BLOCK = 40_000  # values at a time, to stay in the processor's cache


def disc_mean(
    profile: Profile, centre_km: Floats, kink_km: Floats, radius: float, spherical: bool
) -> Floats:
    """For each pair, given its distance to the disc's centre and the corner of its profile.

    The relative error is below 1e-6.
    """
    if radius == 0:
        return profile(centre_km[None], np.arange(len(centre_km)))[0]
    bend = _on_sphere if spherical else _on_plane
    smooth = (centre_km >= 2 * radius) & (np.abs(kink_km - centre_km) >= radius)
    distant = smooth & (centre_km >= 8 * radius) & (radius <= 30)
    mean = np.empty(len(centre_km))
    for chosen, count in ((distant, 3), (smooth & ~distant, 6), (~smooth, 72)):
        everything = np.flatnonzero(chosen)
        for start in range(0, len(everything), _BLOCK // count):
            rows = everything[start : start + _BLOCK // count]
            centre = centre_km[rows]
            if count <= 6:
                offsets, weights = _chebyshev(count)
                r, weights = centre + radius * offsets, radius * weights
            else:
                r, weights = _graded(centre, kink_km[rows], radius, count // 3)
            mean[rows] = (weights * _arc(r, centre, radius, bend) * profile(r, rows)).sum(axis=0)
    return mean / (4 * np.pi * bend(radius / 2) ** 2)


def _on_plane(length: Floats | float) -> Floats | float:
    return length


def _on_sphere(length: Floats | float) -> Floats | float:
    return MEAN_RADIUS_KM * np.abs(np.sin(length / MEAN_RADIUS_KM))


def _arc(r: Floats, centre: Floats, radius: float, bend: Callable) -> Floats:
    """The length of the circle of radius r about the epicentre that lies in the disc."""
    offset = r - centre
    inside = bend((radius + offset) / 2) * bend((radius - offset) / 2)
    return (
        4 * bend(r) * np.arcsin(np.sqrt(np.clip(inside / (bend(r) * bend(centre) + 1e-200), 0, 1)))
    )


@cache
def _chebyshev(count: int) -> tuple[Floats, Floats]:
    """Gauss's rule on −1..1 for a smooth function times √(1 − x²)."""
    angles = np.pi * np.arange(1, count + 1)[:, None] / (count + 1)
    return np.cos(angles), np.pi / (count + 1) * np.sin(angles)


def _graded(centre: Floats, kink: Floats, radius: float, order: int) -> tuple[Floats, Floats]:
    """Three pieces between the corners, with nodes crowded towards the ends of each."""
    nearest, farthest = np.maximum(centre - radius, 0), centre + radius
    corners = np.abs(centre - radius), np.clip(kink, nearest, farthest)
    ends = np.array([nearest, np.minimum(*corners), np.maximum(*corners), farthest])[:, None]
    nodes, weights = legendre(order)
    angles, lengths = np.pi * nodes[:, None], np.diff(ends, axis=0)
    r = ends[:-1] + lengths * np.sin(angles / 2) ** 2
    weights = lengths * (np.pi / 2 * weights[:, None] * np.sin(angles))
    return r.reshape(3 * order, -1), weights.reshape(3 * order, -1)

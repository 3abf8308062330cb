"""Each year's largest k, at one site or at every cell of a map.

Few earthquakes can be a year's largest anywhere in a small area, and the rest are skipped. This
loses nothing. If every point is within ρ of a centre, an earthquake at distance Δ from that centre
is between Δ − ρ and Δ + ρ from each point (the triangle inequality). Where the model never grows
with distance, neither does its mean over a disc (Anderson's theorem), so k lies between k(Δ + ρ)
and k(Δ − ρ). Each year's maximum is therefore at least the year's greatest k(Δ + ρ), and an
earthquake whose k(Δ − ρ) is smaller cannot give it. The comparison leaves a margin of a hundred
times the rounding of distances and quadrature. The points are then halved, and the test repeated.
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from hazardlib.arrays import Floats, Ints
from hazardlib.catalogue import Record
from hazardlib.geodesy import Points, distance_km
from hazardlib.hazard.motion import GroundMotion

_MARGIN = 1e-4
_LEAF_PAIRS = 12_000  # pairs of point and earthquake that are cheaper to evaluate than to prune
_EVENT_COLUMNS = ["time", "latitude", "longitude", "depth_km", "magnitude", "region"]


def annual_maxima(
    record: Record, latitude: float, longitude: float, motion: GroundMotion
) -> pd.DataFrame:
    """A row for each covered year: year, k, and the earthquake that gave it, with its distance.

    A quiet year has k = 0 and no earthquake.
    """
    return MaximaKernel(record, motion).tables(np.array([latitude]), np.array([longitude]))[0]


class MaximaKernel:
    """A record made ready for one ground motion."""

    def __init__(self, record: Record, motion: GroundMotion) -> None:
        quakes = record.earthquakes
        self.record, self.motion = record, motion
        self.epicentres = self._points(
            quakes["latitude"].to_numpy(), quakes["longitude"].to_numpy()
        )
        self.sources = motion.sources(quakes["magnitude"].to_numpy(), quakes["depth_km"].to_numpy())
        self.year = np.searchsorted(record.years, quakes["year"].to_numpy())

    def _points(self, latitude: Floats, longitude: Floats) -> Points:
        return Points.at(latitude, longitude, self.motion.settings.earth == "sphere")

    def maxima(self, latitude: Floats, longitude: Floats) -> Floats:
        """k, by point and year."""
        result = np.zeros((len(latitude), len(self.record.years)))
        for points, events, k in self._leaves(self._points(latitude, longitude)):
            starts = self._year_starts(events)
            result[points[:, None], self.year[events[starts]]] = np.maximum.reduceat(
                k, starts, axis=1
            )
        return result

    def tables(self, latitude: Floats, longitude: Floats) -> list[pd.DataFrame]:
        """The table of `annual_maxima` for each point. Of equal earthquakes, the first is named."""
        places = self._points(latitude, longitude)
        tables = {}
        for points, events, rows in self._leaves(places):
            for point, k in zip(points.tolist(), rows, strict=True):
                largest = np.lexsort((-k, self.year[events]))[self._year_starts(events)]
                largest = largest[k[largest] > 0]
                table = self.record.earthquakes.iloc[events[largest]].set_index("year")
                table = table[table.columns.intersection(_EVENT_COLUMNS)].add_prefix("event_")
                table.insert(0, "k", k[largest])
                table["distance_km"] = distance_km(places[point], self.epicentres[events[largest]])
                table = table.reindex(pd.Index(self.record.years, name="year"))
                tables[point] = table.fillna({"k": 0.0}).reset_index()
        return [tables[point] for point in range(len(latitude))]

    def _year_starts(self, events: Ints) -> Ints:
        year = self.year[events]
        return np.flatnonzero(np.concatenate(([True], year[1:] != year[:-1])))

    def _leaves(self, places: Points) -> Iterator[tuple[Ints, Ints, Floats]]:
        """Groups of points, the earthquakes that matter to them, and k by point and earthquake."""
        count = places.rows.shape[1]
        stack = [(np.arange(count), np.argsort(self.year, kind="stable"))] * (count > 0)
        while stack:
            points, events = stack.pop()
            group = places[points]
            if self.motion.model.decreasing:
                events = self._candidates(group, events)
            if len(points) == 1 or len(points) * len(events) <= _LEAF_PAIRS:
                distance = distance_km(places[points[:, None]], self.epicentres[events])
                k = self.motion.disc_k(self.sources, np.tile(events, len(points)), distance.ravel())
                yield points, events, k.reshape(distance.shape)
            else:
                widest = group.rows[2 + np.ptp(group.rows[2:], axis=1).argmax()]
                halves = np.array_split(points[np.argsort(widest, kind="stable")], 2)
                stack += [(half, events) for half in halves]

    def _candidates(self, group: Points, events: Ints) -> Ints:
        """Those of `events` that may be a year's largest at some point of `group`."""
        motion, sources = self.motion, self.sources
        latitude, longitude = (group.rows[:2].min(axis=1) + group.rows[:2].max(axis=1)) / 2
        centre = self._points(latitude, longitude)
        distance = distance_km(centre, self.epicentres[events])
        reach = distance_km(centre, group).max() * (1 + 1e-5) + 1e-5 * distance
        radius = motion.settings.radius_km
        # The disc's nearest and farthest points give looser bounds, for much less work.
        loose = len(events) > 1500 or reach.max() > 2 * radius
        bound, spread = (motion.point_k, reach + radius) if loose else (motion.disc_k, reach)
        ends = np.concatenate((distance + spread, np.maximum(distance - spread, 0)))
        least, most = bound(sources, np.tile(events, 2), ends).reshape(2, -1)
        least = np.where(distance + reach > (motion.settings.max_distance_km or np.inf), 0, least)
        starts = self._year_starts(events)
        floor = np.repeat(np.maximum.reduceat(least, starts), np.diff(starts, append=len(events)))
        return events[~(most < floor * (1 - _MARGIN))]

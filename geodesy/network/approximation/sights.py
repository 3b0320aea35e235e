"""The observations as a graph: bundles of directions, and horizontal distances."""

from __future__ import annotations

import cmath
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints, line_key, pair_key
from ...measurements import Kind, Measurements
from ...plane import Plane
from ...readings.means import typical_values
from ...readings.station_angles import StationAngles


@dataclass(frozen=True)
class Bundle:
    """Directions from one station, as complex numbers of length one, with one common zero."""

    station: int
    headings: dict[int, complex]
    north: bool = False  # that zero is north


class Sights:
    def __init__(self, values: Measurements, horizontal: Floats, plane: Plane, size: int) -> None:
        """`horizontal` is the horizontal distance that each value gives, if any."""
        self.size = size
        self.bundles: list[Bundle] = []
        self.at: list[list[int]] = [[] for _ in range(size)]  # the bundles at each point
        self.towards: list[list[int]] = [[] for _ in range(size)]  # those that sight it
        self.distances: list[dict[int, float]] = [{} for _ in range(size)]
        self.tried: set[int] = set()  # points whose known place or added sights rest on a trial
        self.effort = 0  # how often a point was located, in any frame
        self._braced: set[tuple[frozenset[int], bool, bool]] = set()
        station, target, value = values.station, values.target, values.value

        sets = values.kind == Kind.DIRECTION
        station_of = dict(zip(values.setup[sets].tolist(), station[sets].tolist()))
        for setup, headings in self._grouped(
            values.setup[sets], target[sets], value[sets], values.face_two[sets]
        ):
            if len(headings) > 1:
                self._add(Bundle(station_of[setup], headings))
        for bundle in _chained_angles(values):
            self._add(bundle)

        start, end, d_east, d_north = _vectors(values, size)
        north = values.kind == Kind.AZIMUTH
        for point, headings in self._grouped(
            np.r_[station[north], start],
            np.r_[target[north], end],
            np.r_[value[north], plane.bearing(d_east, d_north)],
            np.zeros(north.sum() + len(start), dtype=bool),
        ):
            self._add(Bundle(point, headings, north=True))

        known = horizontal > 0
        start, end = np.r_[station[known], start], np.r_[target[known], end]
        lengths = np.r_[horizontal[known], np.hypot(d_east, d_north)].clip(1e-9)
        lines, line = np.unique(line_key(start, end, size), return_inverse=True)
        lengths = typical_values(line, lengths, np.zeros(len(line), dtype=bool), circular=False)
        for key, length in zip(lines.tolist(), lengths.tolist()):
            a, b = divmod(key, size)
            self.distances[a][b] = self.distances[b][a] = length

    def neighbours(self, point: int) -> Iterator[int]:
        yield from self.distances[point]
        for bundle in self.towards[point]:
            yield self.bundles[bundle].station
        for bundle in self.at[point]:
            yield from self.bundles[bundle].headings

    def is_sighted(self, station: int, target: int) -> bool:
        return any(target in self.bundles[bundle].headings for bundle in self.at[station])

    def brace(self, places: dict[int, complex], scaled: bool, handed: bool) -> bool:
        """Adds sights from each of these points to its nearest others. Says if any were new."""
        points, z = list(places), np.array(list(places.values()))
        key = (frozenset(points), scaled, handed)
        if not 1 < len(points) <= 2000 or key in self._braced:
            return False
        self._braced.add(key)
        for point, here in places.items():
            nearest = np.argsort(np.abs(z - here))[:7].tolist()
            lines = {points[i]: complex(z[i] - here) for i in nearest if z[i] != here}
            if handed and len(lines) > 1:
                self._add(Bundle(point, {other: line / abs(line) for other, line in lines.items()}))
            for other, line in lines.items() if scaled else ():
                self.distances[point][other] = self.distances[other][point] = abs(line)
        return True

    def _add(self, bundle: Bundle) -> None:
        self.at[bundle.station].append(len(self.bundles))
        for target in bundle.headings:
            self.towards[target].append(len(self.bundles))
        self.bundles.append(bundle)

    def _grouped(
        self, group: Ints, target: Ints, angles: Floats, face_two: Bools
    ) -> Iterator[tuple[int, dict[int, complex]]]:
        """Repeated sights give their median."""
        sights, sight = np.unique(pair_key(group, target, self.size), return_inverse=True)
        headings = np.exp(1j * typical_values(sight, angles, face_two, circular=True))
        groups: dict[int, dict[int, complex]] = defaultdict(dict)
        for key, heading in zip(sights.tolist(), headings.tolist()):
            groups[key // self.size][key % self.size] = heading
        yield from groups.items()


def _vectors(values: Measurements, size: int) -> tuple[Ints, Ints, Floats, Floats]:
    east, north = (np.flatnonzero(values.kind == kind) for kind in (Kind.D_EAST, Kind.D_NORTH))
    key = pair_key(values.station, values.target, size)
    _, i, j = np.intersect1d(key[east], key[north], return_indices=True)
    east, north = east[i], north[j]
    return values.station[east], values.target[east], values.value[east], values.value[north]


def _chained_angles(values: Measurements) -> Iterator[Bundle]:
    """Angles at one station that share their legs become one bundle."""
    rows = np.flatnonzero(values.kind == Kind.ANGLE)
    columns = (values.station, values.backsight, values.target, values.value)
    angles = StationAngles()
    for row, (at, back, to, angle) in enumerate(zip(*(c[rows].tolist() for c in columns))):
        angles.add_angle(at, back, to, angle, row)
    legs: dict[int, list[Any]] = defaultdict(list)
    for ray in angles.rays():
        legs[ray[0]].append(ray)
    done: set[Any] = set()
    for station, rays in legs.items():
        for first in sorted(rays, key=lambda ray: -len(angles.graph[ray])):
            if first not in done:
                turns: dict[Any, float] = {}
                for node, link in angles.tree(*first).items():
                    turns[node] = turns[link.start] + link.step if link else 0.0
                done.update(turns)
                yield Bundle(station, {ray[1]: cmath.rect(1, turn) for ray, turn in turns.items()})

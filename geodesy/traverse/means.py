"""A field book boiled down to one reading per circle and target, and one length per side."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..angles import signed
from ..arrays import Bools, Floats, Ints, components, pair_key, split_groups
from ..measurements import Kind, Measurements
from ..readings.means import weighted_means
from ..readings.station_angles import StationAngles
from .linear import Linear, mean_angle

NORTH = -1  # the target from which azimuths count
DISAGREES = 4.0  # standard deviations


@dataclass(frozen=True)
class Turn:
    """An angle at a station, or the bearing that follows from it."""

    angle: Linear
    direct: bool  # one circle holds both of its sights
    measured: bool  # else it comes from azimuths alone, and takes no share of a misclosure


class Means:
    """A circle is a set of readings with one zero: the directions of a setup, the angles of a setup
    from one backsight, or the azimuths of the lines at a point.
    """

    def __init__(self, values: Measurements, size: int) -> None:
        """`values` are reduced to the grid, and each has its sd."""
        self.size = size
        self.source_of = np.full(len(values), -1)
        self.astray = np.zeros(len(values), dtype=bool)  # far from the mean of its repeats
        self.conflicts: set[int] = set()  # stations whose setups or orientations disagree
        self._values = values
        self._mean, self._sd = np.zeros(0), np.zeros(0)
        self._read_sides()
        self._read_circles()
        self.source_count = len(self._mean)

    def side(self, start: int, end: int) -> Linear:
        i = self.sides[min(start, end), max(start, end)]
        return Linear(self.length[i], np.array([i]), self.sd_length[[i]])

    def reading(self, i: int) -> Linear:
        return Linear(self.value[i], self.source[[i]], self.sd[[i]])

    def linked(self, station: int, back: int, ahead: int) -> bool:
        """Whether the readings give the angle between these two targets."""
        first, second = self.sights.get((station, back)), self.sights.get((station, ahead))
        if not first or not second:
            return False
        return bool(self._bundle[next(iter(first))] == self._bundle[next(iter(second))])

    def angle(self, station: int, back: int, ahead: int) -> Turn:
        """The weighted mean over the circles that hold both, else a chain over common targets."""
        first, second = self.sights[station, back], self.sights[station, ahead]
        common = [circle for circle in first if circle in second]
        if not common:
            path = self._chain(station, back, ahead)
            turns = [self.angle(station, *pair) for pair in zip(path, path[1:])]
            total = sum((turn.angle for turn in turns), Linear.exact(0.0))
            return Turn(total, False, any(turn.measured for turn in turns))
        turned = [circle for circle in common if not self._of_azimuths[circle]]
        angles = [self.reading(second[c]) - self.reading(first[c]) for c in turned or common]
        if len(angles) == 1:
            return Turn(angles[0], True, bool(turned))
        sd = np.array([np.linalg.norm(angle.terms) for angle in angles])
        mean = mean_angle(angles, sd**-2)
        if any(abs(signed(a.value - mean.value)) > DISAGREES * s for a, s in zip(angles, sd)):
            self.conflicts.add(station)
        return Turn(mean, True, True)

    def _chain(self, station: int, back: int, ahead: int) -> list[int]:
        """The targets through which the station's circles lead from `back` to `ahead`."""
        angles = StationAngles()
        for i in self._readings_at[station]:
            angles.add_direction(station, int(self.circle[i]), int(self.target[i]), 1, i)
        path = angles.between(station, back, ahead) or []
        return [back, *(int(self.target[link.number]) for link in path[1::2])]

    @cached_property
    def _readings_at(self) -> dict[int, list[int]]:
        return {int(self.station[rows[0]]): rows.tolist() for rows in split_groups(self.station)}

    def _average(self, rows: Ints, key: Ints, value: Floats, angular: bool) -> tuple[Ints, Ints]:
        """Makes a source of each key. Returns one row of each, and the sources."""
        _, first, group = np.unique(key, return_index=True, return_inverse=True)
        values = self._values
        # A line's length comes from several setups, and each has balanced its own faces.
        face_two = values.face_two[rows] & angular
        means = weighted_means(group, value, values.sd[rows], face_two, angular, DISAGREES)
        sources = len(self._mean) + np.arange(len(first))
        self.astray[rows], self.source_of[rows] = means.stray, sources[group]
        self._mean, self._sd = np.r_[self._mean, means.value], np.r_[self._sd, means.sd]
        return rows[first], sources

    def _lines(self, kind: Kind) -> tuple[Ints, Ints, Ints]:
        """One source for each line, from its lower point to its higher, however it was measured."""
        values = self._values
        low, high = np.sort([values.station, values.target], axis=0)
        rows = np.flatnonzero(values.kind == kind)
        angular = kind == Kind.AZIMUTH
        value = values.value + math.pi * (angular & (values.station == high))
        line = pair_key(low, high, self.size)
        rows, sources = self._average(rows, line[rows], value[rows], angular)
        return low[rows], high[rows], sources

    def _read_sides(self) -> None:
        self.low, self.high, _ = self._lines(Kind.DISTANCE)
        self.length, self.sd_length = self._mean, self._sd
        self.sides = {ends: i for i, ends in enumerate(zip(self.low.tolist(), self.high.tolist()))}

    def _read_circles(self) -> None:
        values, size = self._values, self.size
        rows = np.flatnonzero(values.kind <= Kind.ANGLE)
        circles, own = np.unique(
            pair_key(values.setup, values.backsight + 1, size + 1)[rows], return_inverse=True
        )
        circle_of = np.zeros(len(values), dtype=np.int64)
        circle_of[rows] = own
        reading = pair_key(own, values.target[rows], size)
        rows, read = self._average(rows, reading, values.value[rows], True)
        zeros = rows[np.unique(circle_of[rows], return_index=True)[1]]
        zeros = zeros[values.backsight[zeros] >= 0]
        low, high, lines = self._lines(Kind.AZIMUTH)
        ends, count = np.unique(np.r_[low, high]), len(circles)
        nil = np.zeros(len(zeros) + len(ends), dtype=np.int64)
        self.circle = np.r_[
            circle_of[rows], count + low, count + high, circle_of[zeros], count + ends
        ]
        self.station = np.r_[values.station[rows], low, high, values.station[zeros], ends]
        self.target = np.r_[
            values.target[rows], high, low, values.backsight[zeros], ends * 0 + NORTH
        ]
        self.source = np.r_[read, lines, lines, nil - 1]
        self.value = np.r_[self._mean[read], self._mean[lines], self._mean[lines] + math.pi, nil]
        self.sd = np.append(self._sd, 0.0)[self.source]
        self._of_azimuths = np.arange(count + size) >= count

        # The reading of each (station, target), by circle.
        self.sights: dict[tuple[int, int], dict[int, int]] = {}
        columns = (column.tolist() for column in (self.station, self.target, self.circle))
        for i, (station, target, circle) in enumerate(zip(*columns)):
            self.sights.setdefault((station, target), {})[circle] = i
        key = pair_key(self.station, self.target + 1, size + 1)
        _, first, sight = np.unique(key, return_index=True, return_inverse=True)
        self._bundle = components(count + size, self.circle, self.circle[first[sight]])
        self.repeated: Bools = np.bincount(sight)[sight] > 1

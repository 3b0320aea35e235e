"""Positions as complex numbers: their hull, their neighbours and a grid of cells over them.

Whatever maps a vertex uses only element-wise arithmetic, never a matrix product. Its result is
then the same to the last bit in any batch, and vertices that parcels share stay shared.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, pair_key
from ..progress import Progress

Positions = np.ndarray  # complex: east + i·north
Field = Callable[[Positions], Positions]

_THINNEST = 1e-3  # width over length, below which points count as lying on a line


def squared(z: Positions) -> Floats:
    return z.real * z.real + z.imag * z.imag


def cross(a: Positions, b: Positions) -> Floats:
    return a.real * b.imag - a.imag * b.real


def root_mean_square(z: Positions) -> float:
    """Of the values that are not blank. NaN if there are none."""
    z = z[np.isfinite(z)]
    return math.sqrt(squared(z).mean()) if len(z) else math.nan


def collinear(z: Positions) -> bool:
    # The principal moments are (Σ|d|² ± |Σd²|)/2.
    d = z - z.mean()
    total, skew = squared(d).sum(), abs((d * d).sum())
    return bool(total - skew <= _THINNEST**2 * (total + skew))


def blocks(size: int, step: int, progress: Progress) -> Iterator[slice]:
    for start in range(0, size, step):
        progress.check()
        yield slice(start, min(start + step, size))


def two_nearest(z: Positions, progress: Progress) -> tuple[Ints, Floats, Floats]:
    """For each point its nearest neighbour, the distance to it, and that to the next."""
    nearest, first, second = np.zeros(len(z), dtype=np.int64), np.zeros(len(z)), np.zeros(len(z))
    for rows in blocks(len(z), 64, progress):
        apart = squared(z[rows, None] - z)
        own = np.arange(len(apart))
        apart[own, own + rows.start] = np.inf
        nearest[rows] = apart.argmin(axis=1)
        first[rows] = apart[own, nearest[rows]]
        apart[own, nearest[rows]] = np.inf
        second[rows] = apart.min(axis=1)
    return nearest, np.sqrt(first), np.sqrt(second)


def bounds(z: Positions, margin: float = 0.0) -> tuple[complex, complex]:
    """The lower left and the upper right corner."""
    return (
        complex(z.real.min() - margin, z.imag.min() - margin),
        complex(z.real.max() + margin, z.imag.max() + margin),
    )


def lattice(low: complex, high: complex, columns: int, rows: int) -> Positions:
    """[row, column], from the lower left corner to the upper right."""
    east, north = np.linspace(low.real, high.real, columns), np.linspace(low.imag, high.imag, rows)
    return east + 1j * north[:, None]


@dataclass(frozen=True)
class Hull:
    """A convex hull. The corners run anticlockwise; points on a line have only two."""

    corners: Positions

    @classmethod
    def of(cls, z: Positions) -> Hull:
        """Andrew's monotone chain."""
        ordered = np.unique(z).tolist()
        corners: list[complex] = []
        for points in (ordered, ordered[::-1]):
            chain: list[complex] = []
            for point in points:
                while len(chain) > 1:
                    if ((chain[-1] - chain[-2]).conjugate() * (point - chain[-2])).imag > 0:
                        break
                    chain.pop()
                chain.append(point)
            corners += chain[:-1]
        return cls(np.array(corners, dtype=complex))

    @cached_property
    def sides(self) -> Positions:
        return np.roll(self.corners, -1) - self.corners

    @cached_property
    def breadth(self) -> float:
        """4·area/perimeter: the side of a square, the diameter of a circle, 0 for a line."""
        doubled_area = cross(self.corners - self.corners[0], self.sides).sum()
        return max(0.0, float(2 * doubled_area / np.abs(self.sides).sum()))

    @cached_property
    def _fan(self) -> tuple[complex, Floats, Ints]:
        """The middle, the angles from it to the corners in ascending order, and that order."""
        middle = self.corners.mean()
        angles = np.angle(self.corners - middle)
        return middle, np.sort(angles), np.argsort(angles)

    def contains(self, z: Positions) -> Bools:
        """Each point beyond the inner circle is held against the one side that faces it."""
        lengths = np.abs(self.sides)
        if self.breadth <= 1e-9 * lengths.max():
            return np.zeros(len(z), dtype=bool)
        middle, angles, order = self._fan
        inside = (
            squared(z - middle) < (cross(self.sides, middle - self.corners) / lengths).min() ** 2
        )
        rest = np.flatnonzero(~inside)
        z = z.take(rest)
        side = order[np.searchsorted(angles, np.angle(z - middle), side="right") - 1]
        inside[rest] = cross(self.sides.take(side), z - self.corners.take(side)) >= 0
        return inside

    def nearest(self, z: Positions) -> Positions:
        """The point itself if it is inside, else the nearest one on the boundary."""
        outside = np.flatnonzero(~self.contains(z))
        if not len(outside):
            return z
        result, sides, step = z.copy(), self.sides, 20_000 // len(self.corners) + 1
        for start in range(0, len(outside), step):
            which = outside[start : start + step]
            dx, dy = (
                z.real[which, None] - self.corners.real,
                z.imag[which, None] - self.corners.imag,
            )
            along = (dx * sides.real + dy * sides.imag) / squared(sides)
            along = np.minimum(np.maximum(along, 0), 1)
            side = ((dx - along * sides.real) ** 2 + (dy - along * sides.imag) ** 2).argmin(axis=1)
            result[which] = self.corners[side] + along[np.arange(len(which)), side] * sides[side]
        return result

    def probes(self) -> Positions:
        """Points spread over the inside and the boundary."""
        middle = self.corners.mean()
        rim = np.concatenate([self.corners, self.corners + self.sides / 2])
        return (middle + np.linspace(0, 1, 5)[:, None] * (rim - middle)).ravel()


@dataclass(frozen=True)
class Cells:
    """Square cells, numbered row by row."""

    low: complex
    size: float
    columns: int
    rows: int

    @classmethod
    def over(cls, low: complex, high: complex, count: int) -> Cells:
        wide, tall = (high - low).real, (high - low).imag
        size = max(math.sqrt(wide * tall / count), max(wide, tall) / count)
        return cls(low, size, int(wide / size) + 1, int(tall / size) + 1)

    def centres(self) -> Positions:
        east, north = np.arange(self.columns) + 0.5, np.arange(self.rows) + 0.5
        return (self.low + self.size * (east + 1j * north[:, None])).ravel()

    def index(self, z: Positions) -> Ints:
        column = np.clip((z.real - self.low.real) / self.size, 0, self.columns - 1)
        row = np.clip((z.imag - self.low.imag) / self.size, 0, self.rows - 1)
        return pair_key(row.astype(np.int64), column.astype(np.int64), self.columns)


class Members:
    """A list of numbers for each cell, from a table [cell, number] given in blocks of rows."""

    def __init__(self, tables: Iterator[Bools]) -> None:
        parts = [(table.sum(axis=1), np.nonzero(table)[1].astype(np.int32)) for table in tables]
        self._count, self._member = (np.concatenate(part) for part in zip(*parts))
        self._start = np.cumsum(self._count) - self._count

    def rounds(self, cell: Ints) -> Iterator[tuple[Ints, Ints]]:
        """The first member of each of these cells, then the second ...: (which, member)."""
        count, start = self._count[cell], self._start[cell]
        which, taken = np.flatnonzero(count), 0
        while len(which):
            yield which, self._member[start[which] + taken]
            taken += 1
            which = which[count[which] > taken]

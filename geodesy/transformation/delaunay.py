"""Delaunay's triangulation, by Bowyer and Watson's insertion of one point after another.

Coordinates are held as Python's unbounded integers. Every test is then exact, so points on a
line or a circle cannot give answers that contradict each other.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Ints
from ..progress import Progress
from .positions import Positions, cross, squared

_OUTSIDE = 0  # a vertex at infinity, which forms a triangle with each side of the hull
_BITS = 60  # kept of the largest coordinate: more than a float has
_FLAT = 1e-12  # height over length, below which only rounding has made a triangle


def triangulate(z: Positions, progress: Progress) -> Ints:
    """The triangles as [triangle, corner], anticlockwise. None for points on a line."""
    return Triangulation(z, progress).corners()


class Triangulation:
    """Takes further points without starting again. Of equal points, only one becomes a corner."""

    def __init__(self, z: Positions, progress: Progress) -> None:
        self.positions: Positions = z[:0]
        self._progress = progress
        self._exponent = _BITS - math.frexp(np.abs(z).max(initial=0))[1]
        # Vertices count from 1. `_apex[a][b]` is the third corner of the triangle left of a → b.
        self._xy = [(0, 0)]
        self._apex: list[dict[int, int]] = [{}]
        self._waiting: list[int] = []  # as long as all lie on a line
        self._latest = _OUTSIDE
        self.add(z)

    def add(self, z: Positions) -> None:
        self._waiting += (len(self._xy) + _insertion_order(z)).tolist()
        self.positions = np.concatenate([self.positions, z])
        for point in z.tolist():
            x, y = math.ldexp(point.real, self._exponent), math.ldexp(point.imag, self._exponent)
            self._xy.append((round(x), round(y)))
            self._apex.append({})
        if self._latest == _OUTSIDE and not self._begin():
            return
        for count, vertex in enumerate(self._waiting):
            if not count % 1000:
                self._progress.check()
            self._insert(vertex)
        self._waiting = []

    def corners(self) -> Ints:
        """[triangle, corner], as indices of `positions`. Flat triangles are left out."""
        vertices = [
            vertex
            for a, around in enumerate(self._apex)
            for b, c in around.items()
            if _OUTSIDE < a < b and a < c
            for vertex in (a, b, c)
        ]
        corners = np.array(vertices, dtype=np.int64).reshape(-1, 3) - 1
        first, second, third = self.positions[corners].T
        u, v = second - first, third - first
        return corners[cross(u, v) > _FLAT * (squared(u) + squared(v))]

    def _begin(self) -> bool:
        """Lays the first triangle, if three of the waiting points span one."""
        if not self._waiting:
            return False
        a = self._waiting[0]
        b = next((b for b in self._waiting if self._xy[b] != self._xy[a]), a)
        c = next((c for c in self._waiting if self._area(a, b, c)), None)
        if c is None:
            return False
        if self._area(a, b, c) < 0:
            a, b = b, a
        self._waiting = [vertex for vertex in self._waiting if vertex not in (a, b, c)]
        self._join(a, b, c)
        for start, end in ((b, a), (c, b), (a, c)):
            self._join(start, end, _OUTSIDE)
        self._latest = a
        return True

    def _insert(self, p: int) -> None:
        """Removes the triangles whose circle holds p, and joins p to the rim of the hole."""
        a, b, c = self._locate(p)
        if any(self._xy[p] == self._xy[corner] for corner in (a, b, c) if corner != _OUTSIDE):
            return
        rim = [(a, b), (b, c), (c, a)]
        while rim:
            a, b = rim.pop()
            beyond = self._apex[b][a]
            if self._in_circle(b, a, beyond, p):
                del self._apex[a][b], self._apex[b][a]
                rim += (a, beyond), (beyond, b)
            else:
                self._join(a, b, p)
        self._latest = p

    def _locate(self, p: int) -> tuple[int, int, int]:
        """The triangle that holds p, by walking toward it from the latest point."""
        a = self._latest
        b, c = next(side for side in self._apex[a].items() if _OUTSIDE not in side)
        while c != _OUTSIDE:
            for start, end in ((b, c), (c, a), (a, b)):
                if self._area(start, end, p) < 0:
                    a, b, c = end, start, self._apex[end][start]
                    break
            else:
                break
        return a, b, c

    def _join(self, a: int, b: int, c: int) -> None:
        self._apex[a][b], self._apex[b][c], self._apex[c][a] = c, a, b

    def _area(self, a: int, b: int, c: int) -> int:
        """Twice the triangle's area: positive if c lies left of a → b."""
        (ax, ay), (bx, by), (cx, cy) = self._xy[a], self._xy[b], self._xy[c]
        return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)

    def _in_circle(self, a: int, b: int, c: int, p: int) -> bool:
        """Whether p lies strictly inside the circle through an anticlockwise triangle."""
        if a == _OUTSIDE:
            return self._beyond_hull(b, c, p)
        if b == _OUTSIDE:
            return self._beyond_hull(c, a, p)
        if c == _OUTSIDE:
            return self._beyond_hull(a, b, p)
        (ax, ay), (bx, by), (cx, cy), (x, y) = self._xy[a], self._xy[b], self._xy[c], self._xy[p]
        ax, ay, bx, by, cx, cy = ax - x, ay - y, bx - x, by - y, cx - x, cy - y
        return (
            (ax * ax + ay * ay) * (bx * cy - by * cx)
            + (bx * bx + by * by) * (cx * ay - cy * ax)
            + (cx * cx + cy * cy) * (ax * by - ay * bx)
        ) > 0

    def _beyond_hull(self, a: int, b: int, p: int) -> bool:
        """A circle through infinity holds what is left of a → b, and that side itself."""
        if area := self._area(a, b, p):
            return area > 0
        low, high = sorted((self._xy[a], self._xy[b]))
        return low < self._xy[p] < high


def _insertion_order(z: Positions) -> Ints:
    """Up and down in strips, which keeps the walks short.

    Every 64th point comes first and then every 8th, which keeps the holes small.
    """
    rank = np.arange(len(z))
    if len(z) < 64:
        return rank
    strip = np.empty_like(rank)
    strip[np.lexsort((z.imag, z.real))] = rank // (2 * math.isqrt(len(z)))
    path = np.lexsort((np.where(strip % 2, -z.imag, z.imag), strip))
    return path[np.lexsort((rank % 8 > 0, rank % 64 > 0))]

"""The vertices of many geometries as one array, by way of their WKB."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..geodesy.arrays import Bools, Ints
from ..geodesy.transformation.positions import Positions

_POINT = 1
_LINES = (2, 8)  # a count, then vertices
_SURFACES = (3, 17)  # a count, then rings


class Vertices:
    """Changes x and y in place, so that structure, curves, Z and M stay as they are.

    The WKB is QGIS's own: in the machine's byte order, and empty for no geometry.
    """

    def __init__(self, geometries: Sequence[bytes]) -> None:
        self._ends = np.cumsum(np.fromiter(map(len, geometries), np.int64, len(geometries)))
        self._starts = np.append(0, self._ends[:-1])
        self._data = bytearray().join([*geometries, bytes(16)])
        # Views in which an item starts at every byte.
        size = len(self._data) - 15
        self._counts: Ints = np.ndarray(size, np.uint32, self._data, strides=(1,))
        self._positions: Positions = np.ndarray(size, np.complex128, self._data, strides=(1,))
        owner, start, count, width, alone = map(np.concatenate, zip(*self._runs()))
        within = np.arange(count.sum()) - np.repeat(np.cumsum(count) - count, count)
        places = np.repeat(start, count) + within * np.repeat(width, count)
        positions = self._positions[places]
        # An empty point is written as two NaN. Any other NaN is a damaged vertex, and is kept.
        filled = ~(np.repeat(alone, count) & np.isnan(positions.real) & np.isnan(positions.imag))
        self._places, self.positions = places[filled], positions[filled]
        self.owner: Ints = np.repeat(owner, count)[filled]

    def moved_to(self, positions: Positions) -> list[bytes]:
        self._positions[self._places] = positions
        data = bytes(self._data)
        return [data[a:b] for a, b in zip(self._starts.tolist(), self._ends.tolist())]

    def _runs(self) -> Iterator[tuple[Ints, Ints, Ints, Ints, Bools]]:
        """(geometry, first byte, vertices, bytes for each, is a point) of every point, line, ring.

        All geometries are walked in step. Parts follow their collection's header directly, so
        no stack is needed.
        """
        owner, at = np.arange(len(self._ends)), self._starts.copy()
        rings, width = np.zeros((2, len(at)), dtype=np.int64)
        while len(owner):
            live = at < self._ends[owner]
            owner, at, rings, width = owner[live], at[live], rings[live], width[live]
            head = np.flatnonzero(rings == 0)
            code = self._counts[at[head] + 1].astype(np.int64)
            extra, kind = np.divmod(code & 0xFFFF, 1000)
            # 1000 stands for Z, 2000 for M, 3000 for both, and the top bit for the Z of "25D".
            width[head] = 16 + 8 * ((extra + 1) // 2 + (code >> 31))
            point = head[kind == _POINT]
            one = np.ones(len(point), dtype=np.int64)
            yield owner[point], at[point] + 5, one, width[point], one > 0
            line = (kind == _LINES[0]) | (kind == _LINES[1])
            surface = (kind == _SURFACES[0]) | (kind == _SURFACES[1])
            rings[head] = np.where(surface, self._counts[at[head] + 5], line)
            at[head] += np.where(kind == _POINT, 5 + width[head], np.where(line, 5, 9))
            ring = np.flatnonzero(rings)
            count = self._counts[at[ring]].astype(np.int64)
            yield owner[ring], at[ring] + 4, count, width[ring], np.zeros(len(ring), dtype=bool)
            at[ring] += 4 + count * width[ring]
            rings[ring] -= 1
